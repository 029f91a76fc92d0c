package io.numlit.runtime.library;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/** numlit's own Tracked, which records an overflow in its result and goes on. */
final class TrackedIntegers implements Library {
  @Override
  public @Nullable Node isUnflagged(Members members, Node value) {
    return members.has("overflowed") ? members.call("isExact", boolean.class, value) : null;
  }
}
