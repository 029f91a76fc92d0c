package io.numlit.runtime.library;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;

/** Apache Tuweni. */
final class Tuweni implements Library {
  /** Its values hold arrays, but they have a separate mutable twin for changing. */
  @Override
  public boolean isImmutable(Members members) {
    return members.has("mutableCopy");
  }
}
