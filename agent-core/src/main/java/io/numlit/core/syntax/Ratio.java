package io.numlit.core.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;

/** An exact fraction. It is kept in lowest terms, so equal numbers are equal records. */
record Ratio(BigInteger numerator, BigInteger denominator) {
  Ratio {
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  static Ratio of(BigInteger whole) {
    return new Ratio(whole, BigInteger.ONE);
  }

  static Ratio of(BigDecimal decimal) {
    BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
    return new Ratio(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  Ratio plus(Ratio other) {
    return new Ratio(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Ratio negated() {
    return new Ratio(numerator.negate(), denominator);
  }

  Ratio times(Ratio other) {
    return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Ratio over(Ratio other) {
    return new Ratio(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  Ratio truncated() {
    return of(numerator.divide(denominator));
  }

  boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  boolean isZero() {
    return numerator.signum() == 0;
  }

  int bitLength() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }
}
