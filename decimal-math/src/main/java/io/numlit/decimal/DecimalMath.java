package io.numlit.decimal;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import io.numlit.runtime.decimal.DecimalFunctions;
import io.numlit.runtime.decimal.DecimalOperators;
import io.numlit.runtime.decimal.DecimalRoots;
import io.numlit.runtime.decimal.DecimalRounding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The service's provider: domains, rational results, and the search for the rounded result. */
public final class DecimalMath implements DecimalFunctions {
  /** These decide only how often a second attempt is needed, and never the result. */
  private static final int GUARD_DIGITS = 12;

  private static final MathContext DIGITS_IN_MESSAGES = new MathContext(40);

  /** For {@link java.util.ServiceLoader}. */
  public DecimalMath() {}

  @Override
  public BigDecimal apply(Unary function, BigDecimal argument, MathContext context) {
    BigDecimal x = checked(argument, context);
    if (function == Unary.CBRT) {
      return DecimalRoots.cbrt(x, context);
    }
    checkDomain(function, x);
    BigDecimal rational = rationalValue(function, x);
    return rational != null
        ? rational.round(context)
        : irrational(name(function), context, digits -> enclose(function, Interval.of(x, digits)));
  }

  @Override
  public BigDecimal atan2(BigDecimal y, BigDecimal x, MathContext context) {
    BigDecimal rise = checked(y, context);
    BigDecimal run = checked(x, context);
    if (rise.signum() == 0 && run.signum() >= 0) {
      return ZERO;
    }
    return irrational(
        "atan2",
        context,
        digits -> Trigonometry.atan2(Interval.of(rise, digits), Interval.of(run, digits)));
  }

  @Override
  public BigDecimal fractionalPower(BigDecimal base, BigDecimal exponent, MathContext context) {
    Limits.check(base, context);
    Limits.check(exponent, context);
    if (base.signum() < 0) {
      throw outsideDomain("pow with a fractional exponent", "bases that are not negative", base);
    } else if (base.signum() == 0 && exponent.signum() < 0) {
      throw outsideDomain("pow with a negative exponent", "bases other than 0", ZERO);
    } else if (base.signum() == 0 || base.compareTo(ONE) == 0) {
      return BigDecimal.valueOf(base.signum());
    }
    BigDecimal rational = rationalPower(base, exponent.stripTrailingZeros(), context);
    return rational != null
        ? rational
        : irrational(
            "pow", context, digits -> Exponentials.pow(Interval.of(base, digits), exponent));
  }

  /** With p / q in lowest terms, base^(p / q) is rational only if the base's q-th root is. */
  private static @Nullable BigDecimal rationalPower(
      BigDecimal base, BigDecimal exponent, MathContext context) {
    // q is at least 2^scale, and no base within the limits has a root of a degree beyond an int.
    if (exponent.scale() >= Integer.SIZE) {
      return null;
    }
    BigInteger ten = BigInteger.TEN.pow(exponent.scale());
    BigInteger common = exponent.unscaledValue().gcd(ten);
    BigInteger q = ten.divide(common);
    BigDecimal root =
        q.bitLength() < Integer.SIZE ? DecimalRoots.exactRoot(base, q.intValue()) : null;
    return root == null
        ? null
        : DecimalOperators.pow(
            root, new BigDecimal(exponent.unscaledValue().divide(common)), context);
  }

  /** By the Lindemann-Weierstrass theorem, and for log10 by unique factors, there are no others. */
  private static @Nullable BigDecimal rationalValue(Unary function, BigDecimal x) {
    return switch (function) {
      case EXP, COS, COSH -> x.signum() == 0 ? ONE : null;
      case LOG, ACOS -> x.compareTo(ONE) == 0 ? ZERO : null;
      case LOG10 -> {
        int n = (int) DecimalRounding.exponent(x);
        yield x.compareTo(ONE.scaleByPowerOfTen(n)) == 0 ? BigDecimal.valueOf(n) : null;
      }
      default -> x.signum() == 0 ? ZERO : null;
    };
  }

  /** Ziv's strategy. It ends because an irrational number is not where the rounding changes. */
  private static BigDecimal irrational(
      String name, MathContext context, IntFunction<Interval> enclosure) {
    DecimalRounding.requireRounding("result of " + name, context);
    for (int digits = context.getPrecision() + GUARD_DIGITS; ; digits *= 2) {
      Limits.checkWorkingDigits(digits);
      Interval bounds = enclosure.apply(digits);
      BigDecimal result = DecimalRounding.between(bounds.low(), bounds.high(), context);
      if (result != null) {
        return result;
      }
    }
  }

  static Interval enclose(Unary function, Interval x) {
    return switch (function) {
      case EXP -> Exponentials.exp(x);
      case EXPM1 -> Exponentials.expm1(x);
      case LOG -> Exponentials.log(x);
      case LOG10 -> Exponentials.log10(x);
      case LOG1P -> Exponentials.log1p(x);
      case SINH -> Exponentials.sinh(x);
      case COSH -> Exponentials.cosh(x);
      case TANH -> Exponentials.tanh(x);
      case SIN -> Trigonometry.sin(x);
      case COS -> Trigonometry.cos(x);
      case TAN -> Trigonometry.tan(x);
      case ASIN -> Trigonometry.asin(x);
      case ACOS -> Trigonometry.acos(x);
      case ATAN -> Trigonometry.atan(x);
      case CBRT -> throw new IllegalArgumentException("a root is rounded without an interval");
    };
  }

  private static void checkDomain(Unary function, BigDecimal x) {
    switch (function) {
      case LOG, LOG10 -> require(x.signum() > 0, function, "numbers above 0", x);
      case LOG1P -> require(x.compareTo(ONE.negate()) > 0, function, "numbers above -1", x);
      case ASIN, ACOS -> require(x.abs().compareTo(ONE) <= 0, function, "numbers from -1 to 1", x);
      case SIN, COS, TAN -> Limits.checkAngle(x);
      default -> {}
    }
  }

  private static void require(boolean inDomain, Unary function, String domain, BigDecimal x) {
    if (!inDomain) {
      throw outsideDomain(name(function), domain, x);
    }
  }

  private static ArithmeticException outsideDomain(String function, String domain, BigDecimal x) {
    BigDecimal shown = x.round(DIGITS_IN_MESSAGES);
    return new ArithmeticException(
        "%s is defined only for %s, not for %s%s; check the argument first"
            .formatted(function, domain, shown.compareTo(x) == 0 ? "" : "about ", shown));
  }

  /** A zero may have any scale, which must not be taken for its size. */
  private static BigDecimal checked(BigDecimal x, MathContext context) {
    Limits.check(x, context);
    return x.signum() == 0 ? ZERO : x;
  }

  private static String name(Unary function) {
    return function.name().toLowerCase(Locale.ROOT);
  }
}
