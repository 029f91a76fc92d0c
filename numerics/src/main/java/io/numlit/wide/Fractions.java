package io.numlit.wide;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Takes the whole part of decimals and doubles, never building the power of a huge exponent. */
final class Fractions {
  private Fractions() {}

  static <T extends FixedInt<T>> T exact(IntType<T> type, BigDecimal value) {
    // 10^scale is below 2^(4 * scale), so this bounds the value from below.
    long leastBits = value.unscaledValue().bitLength() - 4L * Math.max(value.scale(), 0) - 1;
    if (leastBits <= type.bits()) {
      BigInteger whole = truncate(value, type.bits());
      if (type.fits(whole)) {
        if (new BigDecimal(whole).compareTo(value) != 0) {
          throw Refusals.notWhole(Refusals.describe(value), type);
        }
        return type.wrapping(whole);
      }
    }
    throw type.refusal(Refusals.describe(value));
  }

  /**
   * Returns the whole part. A multiple of 10^bits could be too large to compute, so 2^bits with its
   * sign is returned in its place: both are out of range, and the low {@code bits} bits of both are
   * 0.
   */
  static BigInteger truncate(BigDecimal value, int bits) {
    if (value.scale() <= -bits) {
      return BigInteger.valueOf(value.signum()).shiftLeft(bits);
    }
    return value.scale() > value.unscaledValue().bitLength()
        ? BigInteger.ZERO
        : value.toBigInteger();
  }

  /** Returns the low bits of the whole part. */
  static <T extends FixedInt<T>> T wrap(IntType<T> type, double value) {
    return type.wrapping(leadingBits(type, value)).shiftLeft(droppedBits(value));
  }

  /** Returns whether the whole part is in range. */
  static boolean fits(IntType<?> type, double value) {
    long leading = leadingBits(type, value);
    int length = Long.SIZE - Long.numberOfLeadingZeros(leading ^ (leading >> 63));
    return type.fits(leading < 0, length + droppedBits(value));
  }

  private static long leadingBits(IntType<?> type, double value) {
    if (!Double.isFinite(value)) {
      throw type.refusal(value);
    }
    // This lowers the exponent, which lies above the 52 bits of the fraction.
    return (long)
        Double.longBitsToDouble(
            Double.doubleToRawLongBits(value) - ((long) droppedBits(value) << 52));
  }

  /** Returns how many low bits, all zero, keep the whole part from fitting a long. */
  private static int droppedBits(double value) {
    return Math.max(Math.getExponent(value) - 62, 0);
  }
}
