package io.numlit.core.copies;

/** What an input of a {@link Step} must be for the step to run on primitives. */
enum Role {
  /** A value of the wrapper. */
  NUMBER,
  /** A NumericType that stands for the wrapper as it is. */
  TYPE,
  /** An array of the wrapper. */
  ARRAY,
  /** The wrapper's class. */
  CLASS,
  /** Anything. */
  OTHER
}
