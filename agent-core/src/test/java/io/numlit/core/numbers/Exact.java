package io.numlit.core.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Java's operators on fractions, by hand, for programs that say what a twin must compute. */
public final class Exact {
  private static final int MOST_BITS = 3_000;

  /** The program's fractions have grown too long for a quick test, or it divides by zero. */
  public static final class GaveUp extends Error {
    private static final long serialVersionUID = 1L;
  }

  private Exact() {}

  public static BigFraction of(String decimal) {
    BigDecimal value = new BigDecimal(decimal);
    return new BigFraction(value.unscaledValue()).multiply(new BigFraction(10).pow(-value.scale()));
  }

  public static BigFraction of(long whole) {
    return new BigFraction(whole);
  }

  public static BigFraction apply(BigFraction a, String operator, BigFraction b) {
    boolean divides = operator.equals("/") || operator.equals("%");
    if ((divides && b.signum() == 0)
        || a.getNumerator().bitLength() + a.getDenominator().bitLength() > MOST_BITS
        || b.getNumerator().bitLength() + b.getDenominator().bitLength() > MOST_BITS) {
      throw new GaveUp();
    }
    return switch (operator) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "/" -> a.divide(b);
      case "%" -> a.subtract(b.multiply(truncated(a.divide(b))));
      case "min" -> compare(a, b) <= 0 ? a : b;
      case "max" -> compare(a, b) >= 0 ? a : b;
      default -> throw new IllegalArgumentException(operator);
    };
  }

  public static int compare(BigFraction a, BigFraction b) {
    return a.subtract(b).signum();
  }

  /** Java's cast to a whole number of this many bits. */
  public static long cast(BigFraction value, int bits) {
    BigInteger limit = BigInteger.ONE.shiftLeft(bits - 1);
    return truncated(value)
        .max(limit.negate())
        .min(limit.subtract(BigInteger.ONE))
        .longValueExact();
  }

  private static BigInteger truncated(BigFraction value) {
    return value.getNumerator().divide(value.getDenominator());
  }

  public static BigFraction[] zeros(int length) {
    return padded(new BigFraction[0], length);
  }

  public static BigFraction[] padded(BigFraction[] start, int length) {
    BigFraction[] longer = new BigFraction[length];
    for (int i = 0; i < length; i++) {
      longer[i] = i < start.length ? start[i] : BigFraction.ZERO;
    }
    return longer;
  }
}
