package io.numlit.runtime.ops;

import org.jspecify.annotations.Nullable;

/**
 * A mutable object together with a setting that it had, as a key.
 *
 * @param object compared by identity
 * @param setting compared by value
 */
public record ObjectState(Object object, Object setting) {
  @Override
  @SuppressWarnings("ReferenceEquality") // Equal objects can be changed apart.
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectState state
        && object == state.object
        && setting.equals(state.setting);
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(object);
  }
}
