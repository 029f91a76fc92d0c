package io.numlit.wide;

import io.numlit.wide.internal.SmallType;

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
