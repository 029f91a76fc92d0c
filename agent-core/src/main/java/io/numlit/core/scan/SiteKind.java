package io.numlit.core.scan;

/** The pieces of code that can become a call site. */
public enum SiteKind {
  /** {@code lit(...)} or {@code lits(...)}. */
  LIT,
  /** A comparison with a {@code val} or {@code bits} operand. */
  COMPARISON,
  /** A call of one of the {@link ScalarMethods} with one primitive argument. */
  SCALAR_CALL,
  /** A call of an {@code @AnyNumber} method, which stays plain unless it is made in {@code T}. */
  TWIN_CALL,
  /** Arithmetic on a {@code val} or {@code bits} operand whose result is thrown away. */
  DISCARDED_OPERAND,
  /** {@code new Type() {...}}, which is never rewritten, but tells which class is which. */
  ANONYMOUS_CLASS
}
