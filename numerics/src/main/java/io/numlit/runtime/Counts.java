package io.numlit.runtime;

import java.math.BigInteger;

/** Shift counts and exponents, which are Java integers whatever the type. */
final class Counts {
  /** The size of the largest exact number that an exponent may build: 1,000,000 digits. */
  private static final double MAX_BITS = 3_321_928;

  private Counts() {}

  /** Any count past the int range shifts every bit out, as the largest int does. */
  static int shift(long count) {
    if (count < 0) {
      throw new ArithmeticException("the shift count " + count + " is negative");
    }
    return saturate(count);
  }

  static int saturate(long count) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(count, Integer.MAX_VALUE));
  }

  static int toInt(long count) {
    return (int) IntegerOperators.fit(count, Integer.SIZE);
  }

  static long exponent(long exponent) {
    if (exponent < 0) {
      throw new ArithmeticException(
          "the exponent " + exponent + " is negative, and the type holds whole numbers only");
    }
    return exponent;
  }

  static long of(BigInteger count) {
    if (count.bitLength() >= Long.SIZE) {
      throw new ArithmeticException("the count or exponent does not fit a long");
    }
    return count.longValue();
  }

  /** Refuses {@code base^exponent} if it would be too large to build. */
  static void checkPower(BigInteger base, long exponent) {
    int dropped = Math.max(base.bitLength() - Long.SIZE, 0);
    double leading = Math.abs(base.shiftRight(dropped).doubleValue());
    checkBits((Math.log(leading) / Math.log(2) + dropped) * Math.abs((double) exponent));
  }

  static void checkBits(double bits) {
    if (bits > MAX_BITS) {
      throw new ArithmeticException("the result would have more than 1,000,000 digits");
    }
  }
}
