package io.numlit;

/**
 * What an operator on a fixed-width type does with a result that does not fit. Overflow in a
 * constant expression is always an error.
 */
public enum Overflow {
  /** Keeps the low bits, as Java's {@code int} and {@code long} do. */
  WRAP,
  /** Throws {@link ArithmeticException}. */
  THROW
}
