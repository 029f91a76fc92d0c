package io.numlit.runtime.decimal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Rounds a number of which only bounds are known. Not API. */
public final class DecimalRounding {
  public static final String SET_PRECISION =
      "set precision in @NumericLiterals, or pass NumericType.decimal(context)";

  private DecimalRounding() {}

  /** The power of ten that the first digit stands for: 2 for 314, and -1 for 0.5. */
  public static long exponent(BigDecimal x) {
    return (long) x.precision() - x.scale() - 1;
  }

  /**
   * Returns what every number strictly between the bounds rounds to, or null if they do not all
   * round alike. Leaving the bounds out decides a result such as 1 - 1e-1000000 with few digits.
   */
  public static @Nullable BigDecimal between(BigDecimal low, BigDecimal high, MathContext context) {
    if (low.signum() * high.signum() <= 0) {
      return null;
    }
    BigDecimal least = roundBeside(low, 1, context);
    return least.compareTo(roundBeside(high, -1, context)) == 0 ? least : null;
  }

  /** Rounds a number that lies above (side 1) or below (side -1) x, by less than any digit. */
  static BigDecimal roundBeside(BigDecimal x, int side, MathContext context) {
    long places = Math.max(context.getPrecision() - x.precision(), 0) + 3L;
    return x.add(BigDecimal.valueOf(side, Math.toIntExact(x.scale() + places))).round(context);
  }

  /** Throws unless the context can round a result that has no end to its digits. */
  public static void requireRounding(String what, MathContext context) {
    if (context.getPrecision() == 0) {
      throw endless(what);
    } else if (context.getRoundingMode() == RoundingMode.UNNECESSARY) {
      throw new ArithmeticException(
          "the "
              + what
              + " does not fit the precision exactly, and rounding is UNNECESSARY; choose another rounding");
    }
  }

  static ArithmeticException endless(String what) {
    return new ArithmeticException("the " + what + " has no exact decimal form; " + SET_PRECISION);
  }
}
