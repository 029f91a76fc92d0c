package io.numlit.wide.internal;

/**
 * Rounds a wide integer to floating point. The arguments are its sign as 0 or -1, the index of the
 * highest limb that differs from that (or 0), that limb, the one below it, and a word that is zero
 * only if all lower limbs are.
 */
public final class Floating {
  private Floating() {}

  /** Returns the nearest double. */
  public static double toDouble(long fill, int top, long high, long low, long lower) {
    int spare = Long.numberOfLeadingZeros(high ^ fill);
    int dropped = Long.SIZE * top + 1 - spare;
    return dropped <= 0
        ? (double) high
        : (double) leadingBits(fill, spare, high, low, lower) * powerOfTwo(dropped);
  }

  /** Returns the nearest float. */
  public static float toFloat(long fill, int top, long high, long low, long lower) {
    int spare = Long.numberOfLeadingZeros(high ^ fill);
    int dropped = Long.SIZE * top + 1 - spare;
    return dropped <= 0
        ? (float) high
        : (float) leadingBits(fill, spare, high, low, lower) * floatPowerOfTwo(dropped);
  }

  /**
   * Returns the top 63 bits, with the sign. The lowest is set if any dropped bit is, so that
   * rounding these bits gives what rounding the whole value would.
   */
  private static long leadingBits(long fill, int spare, long high, long low, long lower) {
    long word = Word.shiftLeft(high, low, spare);
    long sticky = (lower | low << spare | (word & 1)) != 0 ? 1 : 0;
    return fill << 63 | word >>> 1 | sticky;
  }

  // The exponent after the greatest one gives infinity.

  private static double powerOfTwo(int exponent) {
    int biased = Math.min(exponent, Double.MAX_EXPONENT + 1) + Double.MAX_EXPONENT;
    return Double.longBitsToDouble((long) biased << 52);
  }

  private static float floatPowerOfTwo(int exponent) {
    int biased = Math.min(exponent, Float.MAX_EXPONENT + 1) + Float.MAX_EXPONENT;
    return Float.intBitsToFloat(biased << 23);
  }
}
