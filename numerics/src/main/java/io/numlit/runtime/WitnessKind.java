package io.numlit.runtime;

/**
 * What the last argument of a call site says about {@code T}. Shared with the rewriter; not API.
 */
public enum WitnessKind {
  /** There is no such argument. */
  NONE,
  /** A {@code NumericType<T>}. */
  NUMERIC_TYPE,
  /** A {@code T}. */
  VALUE,
  /** A {@code T[]}. */
  ARRAY,
  /** A {@code Class<T>}. */
  CLASS
}
