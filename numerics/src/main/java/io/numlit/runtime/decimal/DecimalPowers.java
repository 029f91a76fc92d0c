package io.numlit.runtime.decimal;

import io.numlit.runtime.ops.Counts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Whole powers of decimals: exact, or correctly rounded whatever the exponent. */
final class DecimalPowers {
  /** Up to this many digits a power is computed exactly, and then rounded. */
  private static final int EXACT_DIGITS = 10_000;

  /** The largest exponent of {@link BigDecimal#pow(int)}. */
  private static final int MAX_EXACT_EXPONENT = 999_999_999;

  private static final int DIGITS_THAT_FIT_A_LONG = 18;
  private static final int MAX_EXPONENT_DIGITS = 1_000;

  /** Each digit of the exponent costs several products at the full precision. */
  private static final int HIGH_PRECISION = 1_000;

  private static final int MAX_EXPONENT_DIGITS_AT_HIGH_PRECISION = 100;

  /** These decide only how often a second attempt is needed, and never the result. */
  private static final int GUARD_DIGITS = 10;

  private DecimalPowers() {}

  /** The exponent's scale must not be above 0. */
  static BigDecimal power(BigDecimal base, BigDecimal exponent, MathContext context) {
    if (exponent.signum() == 0) {
      return BigDecimal.ONE;
    }
    return DecimalRounding.exponent(exponent) < DIGITS_THAT_FIT_A_LONG
        ? power(base, exponent.longValueExact(), context)
        : largePower(base, exponent, context);
  }

  static BigDecimal power(BigDecimal base, long exponent, MathContext context) {
    double times = Math.abs((double) exponent);
    if (exponent < 0 && base.signum() == 0) {
      throw powerOfZero();
    } else if (times > MAX_EXACT_EXPONENT) {
      return largePower(base, BigDecimal.valueOf(exponent), context);
    } else if (context.getPrecision() == 0) {
      Counts.checkPower(base.unscaledValue(), exponent);
      Counts.checkBits(Math.abs((double) base.scale()) * times * Math.log(10) / Math.log(2));
    } else if (base.precision() * times > EXACT_DIGITS) {
      return rounded(base, BigInteger.valueOf(exponent), context);
    }
    BigDecimal power = base.pow((int) times);
    return exponent < 0
        ? DecimalOperators.divide(BigDecimal.ONE, power, context)
        : power.round(context);
  }

  private static BigDecimal largePower(BigDecimal base, BigDecimal exponent, MathContext context) {
    if (base.signum() == 0) {
      if (exponent.signum() < 0) {
        throw powerOfZero();
      }
      return BigDecimal.ZERO;
    } else if (base.abs().compareTo(BigDecimal.ONE) == 0) {
      boolean odd = exponent.scale() == 0 && exponent.unscaledValue().testBit(0);
      return BigDecimal.valueOf(odd ? base.signum() : 1);
    } else if (context.getPrecision() == 0) {
      throw new ArithmeticException(
          "the result would have more than 1,000,000 digits; " + DecimalRounding.SET_PRECISION);
    }
    int limit =
        context.getPrecision() > HIGH_PRECISION
            ? MAX_EXPONENT_DIGITS_AT_HIGH_PRECISION
            : MAX_EXPONENT_DIGITS;
    if (DecimalRounding.exponent(exponent) >= limit) {
      throw new ArithmeticException(
          "the exponent has more than 1,000 digits, or 100 at a precision above 1,000; use a smaller one, or Math.exp and Math.log");
    }
    return rounded(base, exponent.toBigIntegerExact(), context);
  }

  /**
   * Computes the power once with every step rounded down and once up, with more digits until both
   * round alike.
   */
  private static BigDecimal rounded(BigDecimal base, BigInteger exponent, MathContext context) {
    boolean negative = base.signum() < 0 && exponent.testBit(0);
    // Each squaring doubles the error, so each digit of the exponent costs one of the result.
    long digits = (long) context.getPrecision() + exponent.bitLength() / 3 + GUARD_DIGITS;
    for (; ; digits *= 2) {
      BigDecimal down = bound(base.abs(), exponent, digits, RoundingMode.DOWN);
      BigDecimal up = bound(base.abs(), exponent, digits, RoundingMode.UP);
      BigDecimal low = negative ? up.negate() : down;
      BigDecimal high = negative ? down.negate() : up;
      if (low.compareTo(high) == 0) {
        return low.round(context);
      }
      // A step was inexact, so the power has more digits than the precision, and is neither bound.
      DecimalRounding.requireRounding("power", context);
      BigDecimal result = DecimalRounding.between(low, high, context);
      if (result != null) {
        return result;
      }
    }
  }

  private static BigDecimal bound(
      BigDecimal base, BigInteger exponent, long digits, RoundingMode direction) {
    MathContext working = new MathContext(Math.toIntExact(digits), direction);
    BigInteger times = exponent.abs();
    try {
      BigDecimal factor =
          exponent.signum() < 0 ? BigDecimal.ONE.divide(base, working) : base.round(working);
      BigDecimal power = BigDecimal.ONE;
      for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
        power = power.multiply(power, working);
        if (times.testBit(bit)) {
          power = power.multiply(factor, working);
        }
      }
      return power;
    } catch (ArithmeticException scaleOverflow) {
      throw new ArithmeticException(
          "the power is too large or too small for BigDecimal, whose scale is an int; use a smaller exponent");
    }
  }

  private static ArithmeticException powerOfZero() {
    return new ArithmeticException("a negative power of 0 is a division by zero");
  }
}
