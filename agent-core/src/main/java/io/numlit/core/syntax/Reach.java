package io.numlit.core.syntax;

/** Whether a piece of source code is in the class file. */
public enum Reach {
  /**
   * No compiler emits it. Java counts every variable as assigned there (JLS 16), so a path to it
   * could fail verification.
   */
  NEVER,
  /** It cannot run, and compilers differ in whether they notice. */
  IDLE,
  /** It may be able to run, and yet some compilers leave it out. */
  MAYBE,
  SURELY;

  Reach or(Reach other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Reach and(Reach other) {
    return compareTo(other) <= 0 ? this : other;
  }

  boolean isAtLeast(Reach other) {
    return compareTo(other) >= 0;
  }
}
