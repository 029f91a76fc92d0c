package io.numlit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The value of a literal: {@code ±digits / divisor * base^exponent}, where the base is 10 or 2. The
 * power is never built before its size is known to be reasonable. A ratio has exponent 0.
 */
final class ScaledRatio {
  private static final int MAX_DIGITS = 1_000_000;
  private static final int DOUBLE_PRECISION = 53;
  private static final int MAX_EXACT_POWER_OF_TEN = 22;
  private static final double LOG2_OF_10 = 3.321928094887362;

  private final boolean negative;
  private final BigInteger digits;
  private final BigInteger divisor;
  private final boolean decimal;
  private final long exponent;

  ScaledRatio(
      boolean negative, BigInteger digits, BigInteger divisor, boolean decimal, long exponent) {
    this.negative = negative;
    this.digits = digits;
    this.divisor = divisor;
    this.decimal = decimal;
    this.exponent = exponent;
  }

  /** The binary logarithm of the magnitude, to within 2. */
  double roughLog2() {
    if (digits.signum() == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return digits.bitLength() - divisor.bitLength() + exponent * (decimal ? LOG2_OF_10 : 1);
  }

  boolean isWhole() {
    if (digits.signum() == 0 || (exponent >= 0 && divisor.equals(BigInteger.ONE))) {
      return true;
    }
    return roughLog2() > -2 && digits.mod(bottom()).signum() == 0;
  }

  BigInteger toBigInteger(Literal written) {
    if (digits.signum() == 0) {
      return digits;
    }
    if (!isWhole()) {
      throw new ArithmeticException(written + " is not a whole number");
    }
    checkSize(written);
    return signed(top().divide(bottom()));
  }

  BigInteger[] lowestTerms(Literal written) {
    if (digits.signum() == 0) {
      return new BigInteger[] {digits, BigInteger.ONE};
    }
    checkSize(written);
    BigInteger top = top();
    BigInteger bottom = bottom();
    BigInteger common = top.gcd(bottom);
    return new BigInteger[] {signed(top.divide(common)), bottom.divide(common)};
  }

  BigDecimal toBigDecimal(Literal written) {
    if (!decimal && digits.signum() == 0) {
      return BigDecimal.ZERO;
    }
    checkSize(written);
    if (!divisor.equals(BigInteger.ONE)) {
      try {
        return new BigDecimal(signed(digits)).divide(new BigDecimal(divisor));
      } catch (ArithmeticException endless) {
        throw new ArithmeticException(written + " has no exact decimal form");
      }
    }
    if (decimal) {
      return new BigDecimal(signed(digits), (int) -exponent);
    }
    int twos = digits.getLowestSetBit();
    int places = (int) -(exponent + twos);
    BigInteger odd = signed(digits.shiftRight(twos));
    return places <= 0
        ? new BigDecimal(odd.shiftLeft(-places))
        : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(places)), places);
  }

  BigDecimal round(Literal written, MathContext context) {
    return divisor.equals(BigInteger.ONE)
        ? toBigDecimal(written).round(context)
        : new BigDecimal(signed(digits)).divide(new BigDecimal(divisor), context);
  }

  /** Rounds to nearest even in a binary format no wider than double, with no upper limit. */
  double toBinary(int precision, int minExponent) {
    double size = roughLog2();
    double magnitude;
    if (isShortDecimal(precision)) {
      magnitude = inOneRounding();
    } else if (size < minExponent - precision - 4) {
      magnitude = 0;
    } else if (size > Double.MAX_EXPONENT + 4) {
      magnitude = Double.POSITIVE_INFINITY;
    } else {
      magnitude = nearest(top(), bottom(), precision, minExponent);
    }
    return negative ? -magnitude : magnitude;
  }

  /** Whether a double is sought, and holds both the digits and their power of ten exactly. */
  private boolean isShortDecimal(int precision) {
    return precision == DOUBLE_PRECISION
        && decimal
        && Math.abs(exponent) <= MAX_EXACT_POWER_OF_TEN
        && digits.bitLength() <= precision
        && divisor.bitLength() == 1;
  }

  private double inOneRounding() {
    double power = 1;
    for (long i = Math.abs(exponent); i > 0; i--) {
      power *= 10;
    }
    return exponent < 0 ? digits.longValue() / power : digits.longValue() * power;
  }

  private static double nearest(BigInteger top, BigInteger bottom, int precision, int minExponent) {
    int log2 = top.bitLength() - bottom.bitLength();
    if (raise(top, -log2).compareTo(raise(bottom, log2)) < 0) {
      log2--;
    }
    int lastPlace = Math.max(log2, minExponent) - precision + 1;
    BigInteger unit = raise(bottom, lastPlace);
    BigInteger[] division = raise(top, -lastPlace).divideAndRemainder(unit);
    long significand = division[0].longValue();
    int side = division[1].shiftLeft(1).compareTo(unit);
    if (side > 0 || (side == 0 && (significand & 1) == 1)) {
      significand++;
    }
    return Math.scalb((double) significand, lastPlace);
  }

  private static BigInteger raise(BigInteger value, int bits) {
    return value.shiftLeft(Math.max(bits, 0));
  }

  private void checkSize(Literal written) {
    if (exponent < -MAX_DIGITS
        || roughLog2() > MAX_DIGITS * LOG2_OF_10
        || (decimal && exponent >= MAX_DIGITS)) {
      throw new ArithmeticException(written + " would have more than 1,000,000 digits");
    }
  }

  private BigInteger top() {
    return scale(digits, exponent);
  }

  private BigInteger bottom() {
    return scale(divisor, -exponent);
  }

  private BigInteger scale(BigInteger value, long power) {
    if (power <= 0) {
      return value;
    }
    return decimal ? value.multiply(BigInteger.TEN.pow((int) power)) : value.shiftLeft((int) power);
  }

  private BigInteger signed(BigInteger magnitude) {
    return negative ? magnitude.negate() : magnitude;
  }
}
