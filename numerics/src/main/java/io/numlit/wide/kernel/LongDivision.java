package io.numlit.wide.kernel;

/**
 * Knuth's algorithm D, in place. A divisor is the lowest {@code length} limbs of its array, and is
 * normalized: the top bit of those is set.
 */
public final class LongDivision {
  private LongDivision() {}

  /** Returns the reciprocal of the top two limbs, or of the only one. */
  public static long reciprocal(long[] divisor, int length) {
    return length == 1
        ? Reciprocal.of(divisor[0])
        : Reciprocal.of(divisor[length - 1], divisor[length - 2]);
  }

  /**
   * Replaces {@code rest}, whose top limb must be below the divisor's, with the remainder. Stores
   * as much of the quotient as fits in {@code quotient}, which must be zero.
   */
  public static void divide(
      long[] rest, long[] divisor, int length, long reciprocal, long[] quotient) {
    assert canDivide(rest, divisor[length - 1], quotient);
    for (int i = Math.min(Limbs.length(rest), rest.length - 1) - length; i >= 0; i--) {
      long digit =
          length == 1
              ? shortStep(rest, i, divisor[0], reciprocal)
              : longStep(rest, i, divisor, length, reciprocal);
      rest[i + length] = 0;
      if (i < quotient.length) {
        quotient[i] = digit;
      }
    }
  }

  private static boolean canDivide(long[] rest, long divisorTop, long[] quotient) {
    return Reciprocal.isNormalized(divisorTop)
        && Word.isBelow(rest[rest.length - 1], divisorTop)
        && Limbs.length(quotient) == 0;
  }

  private static long shortStep(long[] rest, int offset, long divisor, long reciprocal) {
    long digit = Reciprocal.divide(rest[offset + 1], rest[offset], divisor, reciprocal);
    rest[offset] -= digit * divisor;
    return digit;
  }

  /**
   * Steps D3 to D6: estimates a digit, subtracts its multiple, and adds back if that was too much.
   */
  private static long longStep(long[] rest, int offset, long[] d, int length, long reciprocal) {
    int top = offset + length;
    long digit =
        Reciprocal.estimate(
            rest[top], rest[top - 1], rest[top - 2], d[length - 1], d[length - 2], reciprocal);
    if (Products.subtractMultiple(rest, offset, d, length, digit) != rest[top]) {
      Products.addMultiple(rest, offset, d, length, 1);
      return digit - 1;
    }
    return digit;
  }
}
