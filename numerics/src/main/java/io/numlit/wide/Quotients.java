package io.numlit.wide;

import io.numlit.wide.internal.SmallType;
import java.math.RoundingMode;
import java.util.Objects;

/** Division in each rounding direction, derived from the one that truncates. */
final class Quotients {
  private Quotients() {}

  static <T extends FixedInt<T>> QuotientAndRemainder<T> truncated(T a, T b) {
    return a.type() instanceof SmallType<T>
        ? complete(a, b, a.divide(b))
        : Divisor.of(a.type().require(b)).divideAndRemainder(a);
  }

  static <T extends FixedInt<T>> QuotientAndRemainder<T> complete(T a, T b, T quotient) {
    return new QuotientAndRemainder<>(quotient, a.subtract(quotient.multiply(b)));
  }

  /** Rounds toward positive infinity if {@code up}, else toward negative infinity. */
  static <T extends FixedInt<T>> T rounded(T a, T b, boolean up) {
    if (up == (a.isNegative() != b.isNegative())) {
      return a.divide(b);
    }
    QuotientAndRemainder<T> result = truncated(a, b);
    return result.remainder().isZero()
        ? result.quotient()
        : result.quotient().add(a.type().wrapping(up ? 1 : -1));
  }

  static <T extends FixedInt<T>> T rounded(T a, T b, RoundingMode mode) {
    Objects.requireNonNull(mode, "mode");
    QuotientAndRemainder<T> result = truncated(a, b);
    T quotient = result.quotient();
    if (result.remainder().isZero()) {
      return quotient;
    } else if (mode == RoundingMode.UNNECESSARY) {
      throw Refusals.needsRounding(Refusals.describe(a), b);
    }
    boolean negative = a.isNegative() != b.isNegative();
    return roundsAway(mode, negative, quotient.isOdd(), result.remainder().abs(), b)
        ? quotient.add(a.type().wrapping(negative ? -1 : 1))
        : quotient;
  }

  /**
   * Returns whether a truncated quotient must move one away from zero.
   *
   * @param negative the sign of the exact quotient
   * @param odd whether the truncated quotient is odd
   * @param rest the magnitude of the remainder, which is not zero
   */
  static <T extends FixedInt<T>> boolean roundsAway(
      RoundingMode mode, boolean negative, boolean odd, T rest, T divisor) {
    return switch (mode) {
      case DOWN, UNNECESSARY -> false;
      case UP -> true;
      case FLOOR -> negative;
      case CEILING -> !negative;
      case HALF_DOWN -> compareToHalf(rest, divisor) > 0;
      case HALF_UP -> compareToHalf(rest, divisor) >= 0;
      case HALF_EVEN -> compareToHalf(rest, divisor) >= (odd ? 0 : 1);
    };
  }

  /** Doubling the rest could overflow. The difference cannot, even where {@code abs} wraps. */
  private static <T extends FixedInt<T>> int compareToHalf(T rest, T divisor) {
    return rest.compareTo(divisor.abs().subtract(rest));
  }

  static <T extends FixedInt<T>> T floorMod(T a, T b) {
    T rest = a.remainder(b);
    return rest.isZero() || rest.isNegative() == b.isNegative() ? rest : rest.add(b);
  }

  static <T extends FixedInt<T>> T euclidMod(T a, T b) {
    T rest = a.remainder(b);
    return rest.isNegative() ? rest.add(b.abs()) : rest;
  }

  static <T extends FixedInt<T>> T nextMultiple(T a, T b) {
    T rest = euclidMod(a, b);
    if (rest.isZero()) {
      return a;
    }
    Overflowing<T> next = a.overflowingAdd(b.abs().subtract(rest));
    if (next.overflow()) {
      throw Refusals.overflow("nextMultipleOf", a, b);
    }
    return next.value();
  }
}
