package io.numlit.runtime.ops;

import io.numlit.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An exact rational number, in which plain numbers are computed and values are read back. One that
 * has a decimal form keeps it, with the scale that BigDecimal's exact operations give.
 */
public final class Ratio implements Comparable<Ratio> {
  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final double BITS_OF_FIVE = Math.log(5) / Math.log(2);

  private final BigDecimal above;

  /** Positive, and one unless the value has no decimal form. */
  private final BigInteger below;

  private Ratio(BigDecimal above, BigInteger below) {
    this.above = above;
    this.below = below;
  }

  public static Ratio of(BigDecimal value) {
    return new Ratio(value, BigInteger.ONE);
  }

  public static Ratio of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  public static Ratio of(BigInteger value) {
    return of(new BigDecimal(value));
  }

  public static Ratio of(BigInteger numerator, BigInteger denominator) {
    return quotient(new BigDecimal(numerator), new BigDecimal(denominator));
  }

  public static Ratio of(Literal literal) {
    return literal.text().indexOf('/') < 0
        ? of(literal.toBigDecimal())
        : of(literal.numerator(), literal.denominator());
  }

  private static Ratio quotient(BigDecimal dividend, BigDecimal divisor) {
    if (divisor.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = dividend.unscaledValue().gcd(divisor.unscaledValue());
    common = divisor.signum() < 0 ? common.negate() : common;
    BigInteger above = dividend.unscaledValue().divide(common);
    BigInteger below = divisor.unscaledValue().divide(common);
    int scale = Math.subtractExact(dividend.scale(), divisor.scale());
    // BigDecimal's own exact division strips zeros one by one, which takes minutes on long numbers.
    int twos = below.getLowestSetBit();
    BigInteger odd = below.shiftRight(twos);
    int fives = (int) Math.ceil((odd.bitLength() - 1) / BITS_OF_FIVE);
    if (!odd.equals(FIVE.pow(fives))) {
      return new Ratio(new BigDecimal(above, scale), below);
    }
    int places = Math.max(twos, fives);
    return of(
        new BigDecimal(
            above.shiftLeft(places - twos).multiply(FIVE.pow(places - fives)),
            Math.addExact(scale, places)));
  }

  private static Ratio over(BigDecimal above, BigInteger below) {
    return below.equals(BigInteger.ONE) ? of(above) : quotient(above, new BigDecimal(below));
  }

  /** Returns this numerator over the denominator that it has in common with {@code other}. */
  private BigDecimal beside(Ratio other) {
    return other.terminates() ? above : above.multiply(new BigDecimal(other.below));
  }

  public Ratio add(Ratio other) {
    return over(beside(other).add(other.beside(this)), below.multiply(other.below));
  }

  public Ratio subtract(Ratio other) {
    return add(other.negate());
  }

  public Ratio multiply(Ratio other) {
    return over(above.multiply(other.above), below.multiply(other.below));
  }

  public Ratio divide(Ratio other) {
    return quotient(beside(other), other.beside(this));
  }

  public Ratio remainder(Ratio other) {
    return subtract(divide(other).toWhole(RoundingMode.DOWN).multiply(other));
  }

  public Ratio floorDiv(Ratio other) {
    return divide(other).floor();
  }

  public Ratio floorMod(Ratio other) {
    return subtract(floorDiv(other).multiply(other));
  }

  public Ratio negate() {
    return new Ratio(above.negate(), below);
  }

  public Ratio abs() {
    return new Ratio(above.abs(), below);
  }

  public Ratio signum() {
    return of(above.signum());
  }

  public Ratio min(Ratio other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Ratio max(Ratio other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Ratio floor() {
    return toWhole(RoundingMode.FLOOR);
  }

  public Ratio ceil() {
    return toWhole(RoundingMode.CEILING);
  }

  public Ratio rint() {
    return toWhole(RoundingMode.HALF_EVEN);
  }

  /** Ties go up, as in {@link Math#round}. */
  public Ratio round() {
    return toWhole(above.signum() < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP);
  }

  public Ratio toWhole(RoundingMode mode) {
    Counts.checkDigits(above.scale());
    return of(above.divide(new BigDecimal(below), 0, mode));
  }

  public Ratio pow(long exponent) {
    Counts.exponentOfRatio(above.unscaledValue(), below, exponent);
    Counts.checkDigits(above.scale() * (double) exponent);
    int times = Counts.toInt(Math.abs(exponent));
    Ratio power = new Ratio(above.pow(times), below.pow(times));
    return exponent < 0 ? of(1).divide(power) : power;
  }

  @Override
  public int compareTo(Ratio other) {
    return beside(other).compareTo(other.beside(this));
  }

  public boolean terminates() {
    return below.equals(BigInteger.ONE);
  }

  public boolean isWhole() {
    return terminates() && (above.scale() <= 0 || above.stripTrailingZeros().scale() <= 0);
  }

  /**
   * Returns the exact decimal, or where there is none the value rounded once to {@code context}.
   */
  public BigDecimal toDecimal(MathContext context) {
    if (terminates()) {
      return above;
    } else if (context.getPrecision() == 0) {
      throw new ArithmeticException(
          this + " has no exact decimal form; set precision in @NumericLiterals");
    }
    return above.divide(new BigDecimal(below), context);
  }

  /** Refuses a fraction, which a cast would cut short. */
  public BigInteger toBigInteger() {
    if (!isWhole()) {
      throw new ArithmeticException(
          this
              + " is not a whole number, as the type's operator needs; use whole numbers, in two steps if need be");
    }
    Counts.checkDigits(above.scale());
    return above.toBigInteger();
  }

  public Literal toLiteral() {
    return Literal.parse(toString());
  }

  /** Returns the value in the grammar of literals. */
  @Override
  public String toString() {
    if (terminates()) {
      return above.toString();
    }
    Counts.checkDigits(above.scale());
    int places = Math.max(above.scale(), 0);
    BigInteger numerator = above.movePointRight(places).toBigInteger();
    BigInteger denominator = below.multiply(BigInteger.TEN.pow(places));
    BigInteger common = numerator.gcd(denominator);
    return numerator.divide(common) + "/" + denominator.divide(common);
  }

  /** Nothing calls this, so it is gone if a shrinker has been at the class. */
  public static void kept() {}
}
