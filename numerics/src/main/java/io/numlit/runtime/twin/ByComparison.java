package io.numlit.runtime.twin;

import io.numlit.runtime.ops.Operation;
import org.jspecify.annotations.Nullable;

/**
 * What Java reads from the bits of a double, found for any type by comparing. A getter of the type
 * only makes a guess, since it may round.
 *
 * @param order compares two values, and gives a positive number if one is NaN
 * @param ofLong converts a Long, and throws if that is out of the type's range
 * @param guess gives a Number near a value
 * @param zeroOrder compares two equal values so as to tell -0.0 from 0.0
 * @param binary whether the type rounds a long in binary, if it rounds at all
 */
public record ByComparison(
    Operation order,
    Operation ofLong,
    @Nullable Operation guess,
    @Nullable Operation zeroOrder,
    boolean binary) {

  public boolean isNaN(Object value) {
    return order(value, value) != 0;
  }

  /** As {@link Double#compare}: NaN is the largest, and -0.0 is less than 0.0. */
  public int compare(Object first, Object second) {
    if (isNaN(first) || isNaN(second)) {
      return Boolean.compare(isNaN(first), isNaN(second));
    }
    int found = order(first, second);
    return found == 0 && zeroOrder != null && order(first, 0, 1) == 0
        ? Integer.signum((Integer) zeroOrder.of(first, second))
        : found;
  }

  /** As the cast {@code (long)}. */
  public long toLong(Object value) {
    int sign = isNaN(value) ? 0 : order(value, 0, 1);
    if (sign == 0) {
      return 0;
    }
    long limit = sign < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    long near = guess == null ? 0 : ((Number) guess.of(value)).longValue();
    if (near != limit
        && order(value, near, sign) >= 0
        && order(value, near + sign, sign) < 0
        && (Math.abs(near) < (1L << 24) || order(value, near - sign, sign) > 0)) {
      return near;
    }
    return order(value, limit, sign) >= 0 ? limit : search(value, sign);
  }

  /** Sets the bits of the magnitude from the highest down, and so stops before any that rounds. */
  private long search(Object value, int sign) {
    long magnitude = 0;
    for (long bit = 1L << (Long.SIZE - 2); bit > 0; bit >>= 1) {
      long tried = sign * (magnitude | bit);
      int found = order(value, tried, sign);
      if (found == 0 && !binary && order(value, tried + sign, sign) == 0) {
        throw new ArithmeticException(
            "the whole part of "
                + value
                + " has more digits than its type; use a higher precision");
      } else if (found == 0) {
        return tried;
      }
      magnitude |= found > 0 ? bit : 0;
    }
    return sign * magnitude;
  }

  /** As {@link Math#round}: ties go up. */
  public long round(Object value, Operation add, Operation subtract) {
    long whole = toLong(value);
    if (whole == Long.MAX_VALUE || whole == Long.MIN_VALUE || isNaN(value)) {
      return whole;
    }
    Object rest = subtract.of(value, ofLong.of(whole));
    Object twice = add.of(rest, rest);
    return order(twice, 1, 1) >= 0 ? whole + 1 : order(twice, -1, -1) > 0 ? whole - 1 : whole;
  }

  /**
   * Returns Java's remainder, which has the sign of the dividend, given one that is rounded to
   * nearest. The two differ by the divisor or not at all, and that step is exact.
   */
  public Object remainder(
      Object dividend, Object divisor, Operation nearest, Operation add, Operation subtract) {
    Object rest = nearest.of(dividend, divisor);
    int sign = isNaN(rest) ? 0 : order(rest, 0, 1);
    if (sign == 0 || sign == order(dividend, 0, 1)) {
      return rest;
    }
    return (sign == order(divisor, 0, 1) ? subtract : add).of(rest, divisor);
  }

  private int order(Object first, Object second) {
    return Integer.signum((Integer) order.of(first, second));
  }

  /** Positive if the value lies beyond the number, in the direction of {@code sign}. */
  private int order(Object value, long number, int sign) {
    Object converted;
    try {
      converted = ofLong.of(number);
    } catch (RuntimeException outOfRange) {
      return -Long.signum(number) * sign;
    }
    return order(value, converted) * sign;
  }
}
