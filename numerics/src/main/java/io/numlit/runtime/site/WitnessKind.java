package io.numlit.runtime.site;

/** What the last argument of a call site says about {@code T}. */
public enum WitnessKind {
  /** There is no such argument. */
  NONE('-'),
  /** A {@code NumericType<T>}. */
  NUMERIC_TYPE('n'),
  /** A {@code T}. */
  VALUE('v'),
  /** A {@code T[]}, or an array of such arrays. */
  ARRAY('a'),
  /** A {@code Class<T>}. */
  CLASS('c'),
  /** A library's own factory, whose {@code getOne()} or {@code one()} gives a {@code T}. */
  FACTORY('f'),
  /**
   * The {@code NumericType} that a twin was given. The site then follows Java's rules, and not
   * those of {@code lit}.
   */
  TWIN('t');

  private final char letter;

  WitnessKind(char letter) {
    this.letter = letter;
  }

  /** Returns what stands for the kind in an encoded site. */
  char letter() {
    return letter;
  }
}
