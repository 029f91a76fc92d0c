package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Powers;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.site.Messages;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Checks and improves a type's operators with the exact numbers that its values stand for.
 *
 * @param values reads its values back
 * @param conversion makes its values
 */
public record ExactValues(ReadBack values, SiteConversion conversion) {
  /**
   * Returns the exact value, or zero if it cannot be read; {@link #requireInRange} notices that.
   */
  public Ratio read(Object value) {
    Ratio exact = values.read(value);
    return exact != null ? exact : Ratio.of(0);
  }

  /**
   * Returns {@code result}, unless it differs from {@code exact} by more than a rounding. A type
   * whose factory wraps that number to the same value means to wrap.
   *
   * @param operands the values from whose readings {@code exact} was computed
   * @param neverRounds whether the type is one of fractions
   */
  public Object requireInRange(Object result, Ratio exact, Object[] operands, boolean neverRounds) {
    Ratio error = read(result).subtract(exact).abs();
    boolean rounding =
        error.compareTo(Ratio.of(1)) < 0
            || error.multiply(Ratio.of(1_000_000)).compareTo(exact.abs()) < 0;
    if (error.compareTo(Ratio.of(0)) == 0
        || (rounding && !neverRounds)
        || meansToWrap(result, exact)) {
      return result;
    }
    for (Object operand : operands) {
      if (conversion.type().isInstance(operand) && !isReadRight(operand)) {
        return result;
      }
    }
    throw new ArithmeticException("the result does not fit " + Messages.name(conversion.type()));
  }

  /**
   * An integer's factory may wrap at a power of two on purpose. That of a fixed-point type
   * overflows.
   */
  private boolean meansToWrap(Object result, Ratio exact) {
    return values.alsoMakes(result, exact)
        && (tryConvert(Ratio.of(BigDecimal.valueOf(5, 1))) == null || values.keeps(result, exact));
  }

  /** A reader may be right for small numbers only, as a signed field of an unsigned type is. */
  private boolean isReadRight(Object value) {
    Object again = values.read(value) == null ? null : tryConvert(read(value));
    return again != null && values.same(value, again);
  }

  /**
   * Raises to a negative power. Dividing one by a rounded power would magnify that rounding, so the
   * power is exact and only the division rounds. Where that cannot be, a small base is inverted
   * first.
   */
  public Object negativePower(
      Object base, long exponent, Operation multiply, Operation divide, Operation order) {
    Ratio exactBase = exponent < -Short.MAX_VALUE ? null : values.read(base);
    if (exactBase != null) {
      Literal power = exactBase.pow(exponent).toLiteral();
      Object above = tryConvert(Ratio.of(power.numerator()));
      Object below = tryConvert(Ratio.of(power.denominator()));
      if (above != null && below != null) {
        return divide.of(above, below);
      }
    }
    Object one = conversion.fromLong(1);
    long times = Math.negateExact(exponent);
    return (Integer) order.of(multiply.of(base, base), one) < 0
        ? Powers.positive(divide.of(one, base), times, multiply)
        : divide.of(one, Powers.positive(base, times, multiply));
  }

  private @Nullable Object tryConvert(Ratio number) {
    try {
      Object value = conversion.fromText(number.toString());
      return values.proves(value, number) ? value : null;
    } catch (RuntimeException refused) {
      return null;
    }
  }
}
