package io.numlit.decimal;

import io.numlit.runtime.decimal.DecimalRoots;
import io.numlit.runtime.decimal.DecimalRounding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Bounds on a real number. Each operation rounds its bounds outwards to the receiver's {@code
 * digits}, so the true result is always within them.
 */
record Interval(BigDecimal low, BigDecimal high, int digits) {
  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);

  /** Keeps every digit of x, so that a difference such as {@code x - 1} loses none. */
  static Interval of(BigDecimal x, int digits) {
    return new Interval(x, x, digits);
  }

  Interval constant(long value) {
    return of(BigDecimal.valueOf(value), digits);
  }

  Interval withDigits(int newDigits) {
    return new Interval(low, high, newDigits);
  }

  Interval rounded() {
    return new Interval(low.round(floor()), high.round(ceiling()), digits);
  }

  Interval negate() {
    return new Interval(high.negate(), low.negate(), digits);
  }

  Interval plus(Interval other) {
    return new Interval(low.add(other.low, floor()), high.add(other.high, ceiling()), digits);
  }

  Interval plus(long value) {
    return plus(constant(value));
  }

  Interval minus(Interval other) {
    return plus(other.negate());
  }

  Interval times(Interval other) {
    if (isNegative()) {
      return negate().times(other).negate();
    } else if (other.isNegative()) {
      return times(other.negate()).negate();
    } else if (low.signum() >= 0 && other.low.signum() >= 0) {
      return new Interval(
          low.multiply(other.low, floor()), high.multiply(other.high, ceiling()), digits);
    }
    return new Interval(
        low.multiply(other.high, floor()).min(high.multiply(other.low, floor())),
        low.multiply(other.low, ceiling()).max(high.multiply(other.high, ceiling())),
        digits);
  }

  Interval times(long value) {
    return times(constant(value));
  }

  Interval half() {
    return times(of(HALF, digits));
  }

  Interval square() {
    return times(this);
  }

  Interval over(Interval divisor) {
    if (divisor.isNegative()) {
      return over(divisor.negate()).negate();
    } else if (divisor.low.signum() <= 0) {
      throw new IllegalStateException("the divisor may be 0");
    }
    return new Interval(
        low.divide(low.signum() < 0 ? divisor.low : divisor.high, floor()),
        high.divide(high.signum() < 0 ? divisor.high : divisor.low, ceiling()),
        digits);
  }

  Interval sqrt() {
    return new Interval(
        DecimalRoots.sqrt(low, floor()), DecimalRoots.sqrt(high, ceiling()), digits);
  }

  Interval timesTenTo(int exponent) {
    return new Interval(low.scaleByPowerOfTen(exponent), high.scaleByPowerOfTen(exponent), digits);
  }

  /** Moves both bounds outwards by the upper bound of {@code error}. */
  Interval widen(Interval error) {
    return plus(new Interval(error.high.negate(), error.high, digits));
  }

  /** Encloses a number that is larger in size than this one, by at most 10^-digits of it. */
  Interval slightlyLarger() {
    return times(new Interval(BigDecimal.ONE, BigDecimal.ONE.add(epsilon()), digits));
  }

  /** Encloses a number that is smaller in size than this one, by at most 10^-digits of it. */
  Interval slightlySmaller() {
    return times(new Interval(BigDecimal.ONE.subtract(epsilon()), BigDecimal.ONE, digits));
  }

  /** Whether this power of the number is smaller in size than 10^-digits. */
  boolean vanishesAtPower(int power) {
    return power * leadingZeros() >= digits;
  }

  /** A count n for which the number is smaller in size than 10^-n: 2 for 0.003, -1 for 3. */
  long leadingZeros() {
    BigDecimal size = size();
    return size.signum() == 0 ? Integer.MAX_VALUE : -DecimalRounding.exponent(size) - 1;
  }

  /** An upper bound on the absolute value. */
  BigDecimal size() {
    return low.abs().max(high.abs());
  }

  BigDecimal width() {
    return high.subtract(low, ceiling());
  }

  boolean isNegative() {
    return high.signum() < 0;
  }

  BigDecimal epsilon() {
    return BigDecimal.valueOf(1, digits);
  }

  private MathContext floor() {
    return new MathContext(digits, RoundingMode.FLOOR);
  }

  private MathContext ceiling() {
    return new MathContext(digits, RoundingMode.CEILING);
  }
}
