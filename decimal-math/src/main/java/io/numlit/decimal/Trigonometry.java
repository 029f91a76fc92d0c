package io.numlit.decimal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * Encloses the circular functions and their inverses. Where a result comes very close to a short
 * decimal, as sin(1e-1000) does to its argument, that decimal is one of the bounds, which tells on
 * which side the result lies.
 */
final class Trigonometry {
  /** Just above tan(pi / 8), where subtracting an eighth of a turn starts to shrink a tangent. */
  private static final BigDecimal TAN_OF_SIXTEENTH_TURN = new BigDecimal("0.42");

  private static final int GUARD_DIGITS = 5;

  private Trigonometry() {}

  /** A number of quarter turns, from 0 to 3, and a rest of at most 1 that is known to be not 0. */
  private record Angle(int quarters, Interval rest) {
    /** The closer x is to a multiple of pi / 2, the more digits of pi this takes. */
    static Angle of(Interval x) {
      if (x.size().compareTo(Kernel.SIN.reach) <= 0) {
        return new Angle(0, x);
      }
      int wholeDigits = (int) -x.leadingZeros();
      for (int spare = GUARD_DIGITS; ; spare *= 4) {
        int digits = x.digits() + wholeDigits + spare;
        Limits.checkWorkingDigits(digits);
        Interval quarter = Constant.PI.to(digits).half();
        BigDecimal count = x.low().divide(quarter.low(), 0, RoundingMode.HALF_EVEN);
        Interval rest = x.withDigits(digits).minus(quarter.times(Interval.of(count, digits)));
        if (rest.width().scaleByPowerOfTen(x.digits()).compareTo(rest.size()) < 0) {
          int quarters = count.toBigInteger().mod(BigInteger.valueOf(4)).intValue();
          return new Angle(quarters, rest.withDigits(x.digits()));
        }
      }
    }

    Interval sin() {
      // cos(r) = 1 - 2 sin²(r / 2), which has 1 as its upper bound when r is tiny.
      Interval size =
          quarters % 2 == 0
              ? Kernel.SIN.at(rest)
              : Kernel.SIN.at(rest.half()).square().times(-2).plus(1);
      return quarters < 2 ? size : size.negate();
    }

    Interval cos() {
      return new Angle((quarters + 1) % 4, rest).sin();
    }
  }

  static Interval sin(Interval x) {
    return x.vanishesAtPower(2) ? x.slightlySmaller() : Angle.of(x).sin();
  }

  static Interval cos(Interval x) {
    return Angle.of(x).cos();
  }

  static Interval tan(Interval x) {
    if (x.vanishesAtPower(2)) {
      return x.slightlyLarger();
    }
    Angle angle = Angle.of(x);
    return angle.sin().over(angle.cos());
  }

  static Interval asin(Interval x) {
    return x.vanishesAtPower(2) ? x.slightlyLarger() : atan2(x, otherLeg(x));
  }

  static Interval acos(Interval x) {
    return atan2(otherLeg(x), x);
  }

  static Interval atan(Interval x) {
    return atan2(x, x.constant(1));
  }

  /** Each argument is exactly 0 or has a known sign, and they are not both 0. */
  static Interval atan2(Interval y, Interval x) {
    if (y.isNegative()) {
      return atan2(y.negate(), x).negate();
    } else if (x.isNegative()) {
      return Constant.PI.to(y.digits()).minus(atan2(y, x.negate()));
    } else if (y.low().compareTo(x.low()) > 0) {
      return Constant.PI.to(y.digits()).half().minus(atanUpToOne(x.over(y)));
    }
    return atanUpToOne(y.over(x));
  }

  /** atan(t) = pi / 4 + atan((t - 1) / (t + 1)). */
  private static Interval atanUpToOne(Interval t) {
    if (t.vanishesAtPower(2)) {
      return t.slightlySmaller();
    } else if (t.high().compareTo(TAN_OF_SIXTEENTH_TURN) <= 0) {
      return Kernel.ATAN.at(t);
    }
    Interval eighthTurn = Constant.PI.to(t.digits()).half().half();
    return eighthTurn.plus(Kernel.ATAN.at(t.plus(-1).over(t.plus(1))));
  }

  /** sqrt(1 - x²), factored so that it keeps its digits when x is near 1 or -1. */
  private static Interval otherLeg(Interval x) {
    return x.plus(1).times(x.negate().plus(1)).sqrt();
  }
}
