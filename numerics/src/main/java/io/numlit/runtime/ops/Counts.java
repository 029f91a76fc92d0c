package io.numlit.runtime.ops;

import java.math.BigInteger;

/** Shift counts and exponents, which are Java integers whatever the type. */
public final class Counts {
  /** The size of the largest exact number that an exponent may build: 1,000,000 digits. */
  private static final double MAX_BITS = 3_321_928;

  private Counts() {}

  /** Any count past the int range shifts every bit out, as the largest int does. */
  public static int shift(long count) {
    if (count < 0) {
      throw new ArithmeticException("the shift count " + count + " is negative");
    }
    return saturate(count);
  }

  public static int saturate(long count) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(count, Integer.MAX_VALUE));
  }

  public static int toInt(long count) {
    return (int) IntegerOperators.fit(count, Integer.SIZE);
  }

  public static long exponent(long exponent) {
    if (exponent < 0) {
      throw new ArithmeticException(
          "the exponent " + exponent + " is negative, and the type holds whole numbers only");
    }
    return exponent;
  }

  public static boolean fitsInt(long count) {
    return (int) count == count;
  }

  public static boolean isInt(double number) {
    return (int) number == number;
  }

  public static long truncate(double number) {
    return (long) number;
  }

  /** Refuses an exponent that a double would round, since that could change a power's sign. */
  public static double toDouble(long exponent) {
    if (Math.abs((double) exponent) >= 0x1p53) {
      throw new ArithmeticException(
          "the exponent " + exponent + " does not fit the 53 bits of a double");
    }
    return (double) exponent;
  }

  /** Refuses a number with so many digits before or after its point. */
  static void checkDigits(double digits) {
    checkBits(Math.abs(digits) * Math.log(10) / Math.log(2));
  }

  public static long of(BigInteger count) {
    if (count.bitLength() >= Long.SIZE) {
      throw new ArithmeticException("the count or exponent does not fit a long");
    }
    return count.longValue();
  }

  /** Refuses a power of a fraction whose parts would be too large to build. */
  public static long exponentOfRatio(BigInteger numerator, BigInteger denominator, long exponent) {
    checkPower(numerator, exponent);
    checkPower(denominator, exponent);
    return exponent;
  }

  /** Refuses {@code base^exponent} if it would be too large to build. */
  public static void checkPower(BigInteger base, long exponent) {
    int dropped = Math.max(base.bitLength() - Long.SIZE, 0);
    double leading = Math.abs(base.shiftRight(dropped).doubleValue());
    checkBits((Math.log(leading) / Math.log(2) + dropped) * Math.abs((double) exponent));
  }

  public static void checkBits(double bits) {
    if (bits > MAX_BITS) {
      throw new ArithmeticException("the result would have more than 1,000,000 digits");
    }
  }
}
