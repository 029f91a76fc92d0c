package io.numlit.decimal;

import io.numlit.runtime.decimal.DecimalRounding;
import java.math.BigDecimal;

/**
 * Encloses exponentials, logarithms and hyperbolic functions. No formula subtracts nearly equal
 * numbers. Where a result comes very close to a short decimal, as exp(1e-1000) does to 1, that
 * decimal is one of the bounds, which tells on which side the result lies.
 */
final class Exponentials {
  /** The digits of the largest argument of exp, which are lost when it is reduced. */
  private static final int REDUCTION_DIGITS = 10;

  /** Just below the square root of 10, from which on a number is nearer to the next power of 10. */
  private static final BigDecimal ROOT_OF_TEN = new BigDecimal("3.16");

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private Exponentials() {}

  /** exp(x) = 10^n exp(x - n log 10). */
  static Interval exp(Interval x) {
    Limits.checkGrowth(x);
    if (isSmall(x)) {
      return Kernel.EXPM1.at(x).plus(1);
    }
    int n = (int) Math.round(x.low().doubleValue() / Math.log(10));
    int digits = x.digits() + REDUCTION_DIGITS;
    Interval rest = x.withDigits(digits).minus(Constant.LOG_OF_TEN.to(digits).times(n));
    return Kernel.EXPM1.at(rest.withDigits(x.digits())).plus(1).timesTenTo(n);
  }

  static Interval expm1(Interval x) {
    if (x.vanishesAtPower(1)) {
      return x.isNegative() ? x.slightlySmaller() : x.slightlyLarger();
    } else if (x.high().compareTo(BigDecimal.valueOf(-3L * x.digits())) < 0) {
      // exp(x) is below 10^-digits, since e^3 is above 10.
      return x.constant(-1).slightlySmaller();
    }
    return isSmall(x) ? Kernel.EXPM1.at(x) : exp(x).plus(-1);
  }

  static Interval log(Interval x) {
    int n = nearestPowerOfTen(x);
    Interval rest = logNearOne(x.timesTenTo(-n).plus(-1));
    return n == 0 ? rest : rest.plus(Constant.LOG_OF_TEN.to(x.digits()).times(n));
  }

  static Interval log10(Interval x) {
    int n = nearestPowerOfTen(x);
    return logNearOne(x.timesTenTo(-n).plus(-1)).over(Constant.LOG_OF_TEN.to(x.digits())).plus(n);
  }

  static Interval log1p(Interval x) {
    return x.size().compareTo(HALF) < 0 ? logNearOne(x) : log(x.plus(1));
  }

  static Interval pow(Interval base, BigDecimal exponent) {
    Interval log = log(base.withDigits(base.digits() + REDUCTION_DIGITS));
    return exp(log.times(Interval.of(exponent, log.digits())).withDigits(base.digits()));
  }

  /** With m = expm1(x), sinh(x) = (m + m / (1 + m)) / 2. */
  static Interval sinh(Interval x) {
    if (x.isNegative()) {
      return sinh(x.negate()).negate();
    } else if (x.vanishesAtPower(2)) {
      return x.slightlyLarger();
    }
    Interval m = expm1(x);
    return m.plus(m.over(m.plus(1))).half();
  }

  /** With m = expm1(|x|), cosh(x) = 1 + m² / (2 (1 + m)). */
  static Interval cosh(Interval x) {
    Interval m = expm1(x.isNegative() ? x.negate() : x);
    return m.square().over(m.plus(1)).half().plus(1);
  }

  /** With m = expm1(-2x), tanh(x) = -m / (2 + m). */
  static Interval tanh(Interval x) {
    if (x.isNegative()) {
      return tanh(x.negate()).negate();
    } else if (x.vanishesAtPower(2)) {
      return x.slightlySmaller();
    }
    Interval m = expm1(x.times(-2));
    return m.negate().over(m.plus(2));
  }

  /** log(1 + d) = 2 atanh(d / (2 + d)), for 1 + d between 0.316 and 3.16. */
  private static Interval logNearOne(Interval d) {
    if (d.vanishesAtPower(1)) {
      return d.isNegative() ? d.slightlyLarger() : d.slightlySmaller();
    }
    return Kernel.ATANH.at(d.over(d.plus(2))).times(2);
  }

  private static int nearestPowerOfTen(Interval x) {
    int n = (int) DecimalRounding.exponent(x.low());
    return x.low().scaleByPowerOfTen(-n).compareTo(ROOT_OF_TEN) < 0 ? n : n + 1;
  }

  private static boolean isSmall(Interval x) {
    return x.size().compareTo(Kernel.EXPM1.reach) <= 0;
  }
}
