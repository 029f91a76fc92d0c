package io.numlit.runtime.decimal;

import io.numlit.runtime.decimal.DecimalFunctions.Unary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The operators of BigDecimal. A context of precision 0 makes them exact. */
public final class DecimalOperators {
  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);

  private DecimalOperators() {}

  public static BigDecimal add(BigDecimal a, BigDecimal b, MathContext context) {
    return context.getPrecision() == 0 ? a.add(b) : a.add(b, context);
  }

  public static BigDecimal subtract(BigDecimal a, BigDecimal b, MathContext context) {
    return context.getPrecision() == 0 ? a.subtract(b) : a.subtract(b, context);
  }

  public static BigDecimal multiply(BigDecimal a, BigDecimal b, MathContext context) {
    return context.getPrecision() == 0 ? a.multiply(b) : a.multiply(b, context);
  }

  public static BigDecimal divide(BigDecimal a, BigDecimal b, MathContext context) {
    try {
      return a.divide(b, context);
    } catch (ArithmeticException e) {
      throw b.signum() == 0 || context.getPrecision() > 0 ? e : DecimalRounding.endless("quotient");
    }
  }

  public static BigDecimal remainder(BigDecimal a, BigDecimal b, MathContext context) {
    return a.remainder(b).round(context);
  }

  public static BigDecimal negate(BigDecimal a, MathContext context) {
    return a.negate(context);
  }

  public static BigDecimal abs(BigDecimal a, MathContext context) {
    return a.abs(context);
  }

  public static BigDecimal signum(BigDecimal a, MathContext context) {
    return BigDecimal.valueOf(a.signum());
  }

  public static BigDecimal copySign(BigDecimal a, BigDecimal sign, MathContext context) {
    return sign.signum() < 0 ? a.abs().negate(context) : a.abs(context);
  }

  public static BigDecimal min(BigDecimal a, BigDecimal b, MathContext context) {
    return a.min(b);
  }

  public static BigDecimal max(BigDecimal a, BigDecimal b, MathContext context) {
    return a.max(b);
  }

  public static BigDecimal clamp(
      BigDecimal a, BigDecimal min, BigDecimal max, MathContext context) {
    if (min.compareTo(max) > 0) {
      throw new IllegalArgumentException("min " + min + " is above max " + max);
    }
    return a.max(min).min(max);
  }

  public static BigDecimal floor(BigDecimal a, MathContext context) {
    return whole(a, RoundingMode.FLOOR);
  }

  public static BigDecimal ceil(BigDecimal a, MathContext context) {
    return whole(a, RoundingMode.CEILING);
  }

  public static BigDecimal rint(BigDecimal a, MathContext context) {
    return whole(a, RoundingMode.HALF_EVEN);
  }

  /** Ties go up, as in {@link Math#round}. */
  public static BigDecimal round(BigDecimal a, MathContext context) {
    return whole(a, a.signum() < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP);
  }

  public static BigDecimal floorDiv(BigDecimal a, BigDecimal b, MathContext context) {
    return a.divide(b, 0, RoundingMode.FLOOR).round(context);
  }

  public static BigDecimal floorMod(BigDecimal a, BigDecimal b, MathContext context) {
    return a.subtract(a.divide(b, 0, RoundingMode.FLOOR).multiply(b), context);
  }

  public static BigDecimal fma(BigDecimal a, BigDecimal b, BigDecimal c, MathContext context) {
    return a.multiply(b).add(c, context);
  }

  public static BigDecimal sqrt(BigDecimal a, MathContext context) {
    return DecimalRoots.sqrt(a, context);
  }

  public static BigDecimal hypot(BigDecimal a, BigDecimal b, MathContext context) {
    BigDecimal first = a.multiply(a);
    BigDecimal second = b.multiply(b);
    if (context.getPrecision() == 0) {
      return sqrt(first.add(second), context);
    }
    // The square of a result or of a tie has at most this many digits, so none lies strictly
    // between the two roundings of the sum, and all that does has the same rounded root.
    int digits = Math.multiplyExact(2, context.getPrecision() + 1);
    BigDecimal low = first.add(second, new MathContext(digits, RoundingMode.DOWN));
    BigDecimal high = first.add(second, new MathContext(digits, RoundingMode.UP));
    return sqrt(low.compareTo(high) == 0 ? low : low.add(high).multiply(HALF), context);
  }

  /** One unit in the last of the context's digits. For 0 it is the least BigDecimal above 0. */
  public static BigDecimal ulp(BigDecimal a, MathContext context) {
    if (context.getPrecision() == 0) {
      throw new ArithmeticException(
          "exact arithmetic has no ulp; " + DecimalRounding.SET_PRECISION);
    }
    long scale =
        a.signum() == 0 ? Long.MAX_VALUE : context.getPrecision() - 1 - DecimalRounding.exponent(a);
    return BigDecimal.valueOf(1, Math.toIntExact(Math.min(scale, Integer.MAX_VALUE)));
  }

  public static BigDecimal scalb(BigDecimal a, long count, MathContext context) {
    BigDecimal base = count < 0 ? HALF : BigDecimal.valueOf(2);
    long times = count < 0 ? Math.negateExact(count) : count;
    return a.multiply(pow(base, times, MathContext.UNLIMITED), context);
  }

  public static BigDecimal pow(BigDecimal base, BigDecimal exponent, MathContext context) {
    BigDecimal whole = whole(exponent, RoundingMode.DOWN);
    return whole.compareTo(exponent) == 0
        ? DecimalPowers.power(base, whole, context)
        : DecimalService.get("pow with a fractional exponent", context)
            .fractionalPower(base, exponent, context);
  }

  public static BigDecimal pow(BigDecimal base, long exponent, MathContext context) {
    return DecimalPowers.power(base, exponent, context);
  }

  public static BigDecimal exp(BigDecimal a, MathContext context) {
    return DecimalService.get("exp", context).apply(Unary.EXP, a, context);
  }

  public static BigDecimal expm1(BigDecimal a, MathContext context) {
    return DecimalService.get("expm1", context).apply(Unary.EXPM1, a, context);
  }

  public static BigDecimal log(BigDecimal a, MathContext context) {
    return DecimalService.get("log", context).apply(Unary.LOG, a, context);
  }

  public static BigDecimal log10(BigDecimal a, MathContext context) {
    return DecimalService.get("log10", context).apply(Unary.LOG10, a, context);
  }

  public static BigDecimal log1p(BigDecimal a, MathContext context) {
    return DecimalService.get("log1p", context).apply(Unary.LOG1P, a, context);
  }

  public static BigDecimal cbrt(BigDecimal a, MathContext context) {
    return DecimalService.get("cbrt", context).apply(Unary.CBRT, a, context);
  }

  public static BigDecimal sin(BigDecimal a, MathContext context) {
    return DecimalService.get("sin", context).apply(Unary.SIN, a, context);
  }

  public static BigDecimal cos(BigDecimal a, MathContext context) {
    return DecimalService.get("cos", context).apply(Unary.COS, a, context);
  }

  public static BigDecimal tan(BigDecimal a, MathContext context) {
    return DecimalService.get("tan", context).apply(Unary.TAN, a, context);
  }

  public static BigDecimal asin(BigDecimal a, MathContext context) {
    return DecimalService.get("asin", context).apply(Unary.ASIN, a, context);
  }

  public static BigDecimal acos(BigDecimal a, MathContext context) {
    return DecimalService.get("acos", context).apply(Unary.ACOS, a, context);
  }

  public static BigDecimal atan(BigDecimal a, MathContext context) {
    return DecimalService.get("atan", context).apply(Unary.ATAN, a, context);
  }

  public static BigDecimal sinh(BigDecimal a, MathContext context) {
    return DecimalService.get("sinh", context).apply(Unary.SINH, a, context);
  }

  public static BigDecimal cosh(BigDecimal a, MathContext context) {
    return DecimalService.get("cosh", context).apply(Unary.COSH, a, context);
  }

  public static BigDecimal tanh(BigDecimal a, MathContext context) {
    return DecimalService.get("tanh", context).apply(Unary.TANH, a, context);
  }

  public static BigDecimal atan2(BigDecimal y, BigDecimal x, MathContext context) {
    return DecimalService.get("atan2", context).atan2(y, x, context);
  }

  private static BigDecimal whole(BigDecimal a, RoundingMode mode) {
    // All that is below a tenth rounds alike, and a tiny number's own scale would take minutes.
    BigDecimal near = a.precision() < a.scale() ? BigDecimal.valueOf(a.signum(), 2) : a;
    return near.scale() <= 0 ? near : near.setScale(0, mode);
  }

  /** Nothing calls this, so it is gone if a shrinker has been at the class. */
  public static void kept() {}
}
