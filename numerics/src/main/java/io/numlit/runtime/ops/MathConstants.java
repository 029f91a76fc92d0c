package io.numlit.runtime.ops;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** PI, E and TAU to any number of digits, from series summed by binary splitting. */
public final class MathConstants {
  private static final int MAX_DIGITS = 100_000;
  private static final int GUARD_DIGITS = 30;

  private MathConstants() {}

  public static double asDouble(String name) {
    return switch (name) {
      case "PI" -> Math.PI;
      case "TAU" -> 2 * Math.PI;
      case "E" -> Math.E;
      default -> throw new IllegalArgumentException("no such constant is known");
    };
  }

  public static BigDecimal round(String name, MathContext context) {
    if (context.getPrecision() > MAX_DIGITS) {
      throw new ArithmeticException("at most 100,000 digits are computed; lower the precision");
    }
    int places = context.getPrecision() + GUARD_DIGITS;
    double rough = asDouble(name);
    BigInteger scaled =
        rough == Math.E ? e(places) : pi(places).shiftLeft(rough == Math.PI ? 0 : 1);
    return new BigDecimal(scaled, places).round(context);
  }

  /** Machin's formula: pi = 16 atan(1/5) - 4 atan(1/239). */
  private static BigInteger pi(int places) {
    return arcCotangent(5, places).shiftLeft(4).subtract(arcCotangent(239, places).shiftLeft(2));
  }

  private static BigInteger arcCotangent(int x, int places) {
    int terms = (int) (places / (2 * Math.log10(x))) + 2;
    return sum(split(x, 1, terms), places).divide(BigInteger.valueOf(x));
  }

  private static BigInteger e(int places) {
    int terms = 2;
    double digits = 0;
    while (digits < places + 1) {
      digits += Math.log10(terms++);
    }
    return sum(split(0, 1, terms), places);
  }

  /** The series' first term, 1, plus the split terms, times 10^places. */
  private static BigInteger sum(BigInteger[] split, int places) {
    return split[1].add(split[2]).multiply(BigInteger.TEN.pow(places)).divide(split[1]);
  }

  /**
   * Term k is term k - 1 times p/q: that is 1/k for e (x is 0), and -(2k-1)/((2k+1)x²) for the arc
   * cotangent. Returns the products of p and of q over the range, and q times its terms' sum.
   */
  private static BigInteger[] split(long x, int from, int to) {
    if (to - from == 1) {
      BigInteger p = BigInteger.valueOf(x == 0 ? 1 : 1 - 2L * from);
      return new BigInteger[] {p, BigInteger.valueOf(x == 0 ? from : (2L * from + 1) * x * x), p};
    }
    BigInteger[] left = split(x, from, (from + to) / 2);
    BigInteger[] right = split(x, (from + to) / 2, to);
    return new BigInteger[] {
      left[0].multiply(right[0]),
      left[1].multiply(right[1]),
      left[2].multiply(right[1]).add(left[0].multiply(right[2]))
    };
  }
}
