package io.numlit.wide.kernel;

/** An unsigned divisor of any length, prepared for long division. Immutable. */
public final class LimbDivisor {
  private final long[] normalized;
  private final int shift;
  private final long reciprocal;

  /**
   * Prepares a divisor.
   *
   * @throws ArithmeticException if it is zero
   */
  public LimbDivisor(long[] divisor) {
    int length = Math.max(Limbs.length(divisor), 1);
    shift = Long.numberOfLeadingZeros(Word.checkDivisor(divisor[length - 1]));
    normalized = Limbs.shiftLeft(divisor, shift, new long[length]);
    reciprocal = LongDivision.reciprocal(normalized, length);
  }

  /** Returns the reciprocal of the top two limbs, or of the only one, once normalized. */
  public long reciprocal() {
    return reciprocal;
  }

  /** Returns the quotient, in as many limbs as the dividend. */
  public long[] quotient(long[] dividend) {
    long[] quotient = new long[dividend.length];
    reduce(dividend, quotient);
    return quotient;
  }

  /** Returns the remainder in {@code length} limbs, which must be enough for the divisor. */
  public long[] remainder(long[] dividend, int length) {
    return divide(dividend, new long[0], length);
  }

  /**
   * Stores as much of the quotient as fits in {@code quotient}, which must be zero, and returns the
   * remainder in {@code length} limbs.
   */
  public long[] divide(long[] dividend, long[] quotient, int length) {
    return Limbs.shiftRight(reduce(dividend, quotient), shift, 0, new long[length]);
  }

  /** Returns the remainder, still shifted left. */
  private long[] reduce(long[] dividend, long[] quotient) {
    long[] rest = Limbs.shiftLeft(dividend, shift, new long[Limbs.length(dividend) + 1]);
    LongDivision.divide(rest, normalized, normalized.length, reciprocal, quotient);
    return rest;
  }
}
