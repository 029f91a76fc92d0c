package io.numlit.core.scan;

/** The pieces of code that can become a call site. */
public enum SiteKind {
  /** {@code lit(...)}. */
  LIT,
  /** A comparison with a {@code val} or {@code bits} operand. */
  COMPARISON,
  /** A call of one of the {@link ScalarMethods} with one primitive argument. */
  SCALAR_CALL
}
