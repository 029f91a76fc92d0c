package io.numlit.runtime;

/** The operators of an {@link Expression}. Shared with the rewriter; not API. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  NEGATE,
  AND,
  OR,
  XOR,
  NOT,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  UNSIGNED_SHIFT_RIGHT,
  /** Only at the root. Gives the {@code int} 0 when the operands are equal, else 1. */
  COMPARE_EQUAL,
  /** Only at the root. Gives a negative, zero or positive {@code int}; negative for NaN. */
  COMPARE_NAN_LESS,
  /** Only at the root. Gives a negative, zero or positive {@code int}; positive for NaN. */
  COMPARE_NAN_GREATER
}
