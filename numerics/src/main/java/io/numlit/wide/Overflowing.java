package io.numlit.wide;

import java.util.Optional;

/**
 * A wrapped result, and whether the true result was out of range.
 *
 * @param <T> the integer class
 * @param value the result, wrapped to the width
 * @param overflow whether wrapping changed it; for unsigned chains, the carry or borrow
 */
public record Overflowing<T extends FixedInt<T>>(T value, boolean overflow) {
  Optional<T> checked() {
    return overflow ? Optional.empty() : Optional.of(value);
  }

  /** Returns the nearest value in range, given the sign of the true result. */
  T saturated(boolean negative) {
    return overflow ? value.type().limit(negative) : value;
  }

  T exact(T left, String operator, Object right) {
    if (overflow) {
      throw Refusals.overflow(left, operator, right);
    }
    return value;
  }

  T exact(String function, T argument) {
    if (overflow) {
      throw Refusals.overflow(function, argument);
    }
    return value;
  }
}
