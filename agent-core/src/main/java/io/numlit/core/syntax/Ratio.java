package io.numlit.core.syntax;

import io.numlit.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;

/** An exact fraction. It is kept in lowest terms, so equal numbers are equal records. */
public record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
  public Ratio {
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  public static Ratio of(BigInteger whole) {
    return new Ratio(whole, BigInteger.ONE);
  }

  static Ratio of(BigDecimal decimal) {
    BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
    return new Ratio(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  public static Ratio of(Literal literal) {
    return new Ratio(literal.numerator(), literal.denominator());
  }

  /** The value that a finite Java number holds. */
  public static Ratio heldBy(Number java) {
    return java instanceof Double || java instanceof Float
        ? of(new BigDecimal(java.doubleValue()))
        : of(BigInteger.valueOf(java.longValue()));
  }

  public Ratio plus(Ratio other) {
    return new Ratio(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Ratio minus(Ratio other) {
    return plus(other.negated());
  }

  public Ratio negated() {
    return new Ratio(numerator.negate(), denominator);
  }

  public Ratio times(Ratio other) {
    return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Ratio over(Ratio other) {
    return new Ratio(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** It has the sign of this number, as in Java. */
  public Ratio remainder(Ratio other) {
    return minus(over(other).truncated().times(other));
  }

  public Ratio truncated() {
    return of(numerator.divide(denominator));
  }

  boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  public boolean isZero() {
    return numerator.signum() == 0;
  }

  @Override
  public int compareTo(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  int bitLength() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }
}
