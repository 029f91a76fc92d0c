package io.numlit.wide.kernel;

import io.numlit.wide.internal.Word;

/**
 * An unsigned divisor of any length, prepared for long division (Knuth's algorithm D). Immutable.
 */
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
    reciprocal =
        length == 1
            ? Reciprocal.of(normalized[0])
            : Reciprocal.of(normalized[length - 1], normalized[length - 2]);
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
    int length = Limbs.length(dividend);
    long[] rest = Limbs.shiftLeft(dividend, shift, new long[length + 1]);
    for (int i = length - normalized.length; i >= 0; i--) {
      long digit = normalized.length == 1 ? shortStep(rest, i) : longStep(rest, i);
      rest[i + normalized.length] = 0;
      if (i < quotient.length) {
        quotient[i] = digit;
      }
    }
    return rest;
  }

  private long shortStep(long[] rest, int offset) {
    long digit = Reciprocal.divide(rest[offset + 1], rest[offset], normalized[0], reciprocal);
    rest[offset] -= digit * normalized[0];
    return digit;
  }

  private long longStep(long[] rest, int offset) {
    long[] d = normalized;
    int top = offset + d.length;
    long digit =
        Reciprocal.estimate(
            rest[top], rest[top - 1], rest[top - 2], d[d.length - 1], d[d.length - 2], reciprocal);
    if (Products.subtractMultiple(rest, offset, d, digit) != rest[top]) {
      Products.addMultiple(rest, offset, d, d.length, 1);
      return digit - 1;
    }
    return digit;
  }
}
