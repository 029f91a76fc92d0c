package io.numlit.runtime.ops;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Precisions of types whose values each have their own. */
public final class Precisions {
  private Precisions() {}

  /** Takes more digits than an int can count for unlimited precision. */
  public static MathContext contextOf(long digits) {
    return digits > Integer.MAX_VALUE
        ? MathContext.UNLIMITED
        : new MathContext((int) digits, RoundingMode.HALF_EVEN);
  }

  /** Returns {@code fallback} for a context of at most {@code tooFew} digits. */
  public static MathContext orDefault(MathContext context, int tooFew, MathContext fallback) {
    return context.getPrecision() > tooFew ? context : fallback;
  }

  /** Returns {@code digits}, or more if {@code number} has more. */
  public static long toHold(BigDecimal number, long digits) {
    return Math.max(digits, number.precision());
  }

  /** Returns a constant, unless its precision would lower that of the operands. */
  public static Object requireAtLeast(Object constant, MathContext actual, MathContext wanted) {
    if (actual.getPrecision() != 0
        && (actual.getPrecision() < wanted.getPrecision() || wanted.getPrecision() == 0)) {
      throw new ArithmeticException(
          "its factory gives "
              + actual.getPrecision()
              + " digits, fewer than the operands have; give it a factory that takes a MathContext, or add a NumericAdapter");
    }
    return constant;
  }

  /** Multiplies, or divides, and rounds half up to the places of {@code value}. */
  public static BigDecimal scaleKeepingPlaces(BigDecimal value, BigDecimal factor, boolean divide) {
    return divide
        ? value.divide(factor, value.scale(), RoundingMode.HALF_UP)
        : value.multiply(factor).setScale(value.scale(), RoundingMode.HALF_UP);
  }
}
