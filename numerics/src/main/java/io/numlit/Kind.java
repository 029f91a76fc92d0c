package io.numlit;

/** The kinds of literal that {@link NumericLiterals#only} can select. */
public enum Kind {
  /** Every literal. */
  ALL,
  /** Java's integer literals, such as {@code 3} and {@code 0xFFL}. */
  INTEGER,
  /** Java's floating-point literals, such as {@code 0.1} and {@code 1e9}. */
  FLOAT
}
