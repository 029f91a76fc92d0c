package io.numlit.runtime.ops;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The operators of BigDecimal. A context of precision 0 makes them exact. */
public final class DecimalOperators {
  public static final String SET_PRECISION =
      "set precision in @NumericLiterals, or pass NumericType.decimal(context)";

  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);

  /** Up to this many digits a power is computed exactly, so that it rounds only once. */
  private static final int EXACT_POWER_DIGITS = 10_000;

  private static final int GUARD_DIGITS = 30;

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
      throw b.signum() == 0 || context.getPrecision() > 0 ? e : endless("quotient");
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
    try {
      return a.sqrt(context);
    } catch (ArithmeticException e) {
      throw a.signum() < 0 || context.getPrecision() > 0 ? e : endless("square root");
    }
  }

  public static BigDecimal hypot(BigDecimal a, BigDecimal b, MathContext context) {
    int digits = context.getPrecision() == 0 ? 0 : 2 * context.getPrecision() + GUARD_DIGITS;
    return sqrt(
        add(a.multiply(a), b.multiply(b), new MathContext(digits, RoundingMode.UP)), context);
  }

  public static BigDecimal scalb(BigDecimal a, long count, MathContext context) {
    BigDecimal base = count < 0 ? HALF : BigDecimal.valueOf(2);
    return a.multiply(pow(base, Math.absExact(count), MathContext.UNLIMITED), context);
  }

  public static BigDecimal pow(BigDecimal base, BigDecimal exponent, MathContext context) {
    long whole;
    try {
      whole = exponent.longValueExact();
    } catch (ArithmeticException e) {
      throw new ArithmeticException(
          "BigDecimal has pow only for whole exponents that fit a long, not "
              + exponent
              + "; use Math.sqrt for a square root");
    }
    return pow(base, whole, context);
  }

  public static BigDecimal pow(BigDecimal base, long exponent, MathContext context) {
    double times = Math.abs((double) exponent);
    if (context.getPrecision() > 0 && base.precision() * times > EXACT_POWER_DIGITS) {
      MathContext working = new MathContext(context.getPrecision() + GUARD_DIGITS);
      return base.pow(Counts.toInt(exponent), working).round(context);
    }
    if (context.getPrecision() == 0) {
      Counts.checkPower(base.unscaledValue(), exponent);
      Counts.checkBits(Math.abs((double) base.scale()) * times * Math.log(10) / Math.log(2));
    }
    BigDecimal power = base.pow(Counts.toInt(Math.absExact(exponent)));
    return exponent < 0 ? divide(BigDecimal.ONE, power, context) : power.round(context);
  }

  private static BigDecimal whole(BigDecimal a, RoundingMode mode) {
    // All that is below a tenth rounds alike, and a tiny number's own scale would take minutes.
    BigDecimal near = a.precision() < a.scale() ? BigDecimal.valueOf(a.signum(), 2) : a;
    return near.scale() <= 0 ? near : near.setScale(0, mode);
  }

  private static ArithmeticException endless(String what) {
    return new ArithmeticException("the " + what + " has no exact decimal form; " + SET_PRECISION);
  }
}
