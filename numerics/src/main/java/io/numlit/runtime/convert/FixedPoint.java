package io.numlit.runtime.convert;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Powers;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.site.Messages;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What a type with a fixed number of places needs beyond its own operators.
 *
 * @param values reads its values back
 * @param conversion makes its values
 */
public record FixedPoint(ReadBack values, SiteConversion conversion) {
  /** Returns the exact value, or throws if the type has no reader. */
  public Ratio read(Object value) {
    return requireNonNull(values.read(value), "the value cannot be read back");
  }

  /** Returns {@code result}, unless it is far from {@code exact} because that is out of range. */
  public Object requireInRange(Object result, Ratio exact) {
    if (read(result).subtract(exact).abs().compareTo(Ratio.of(1)) >= 0
        && tryConvert(exact.toWhole(RoundingMode.UP)) == null) {
      throw new ArithmeticException("the result does not fit " + Messages.name(conversion.type()));
    }
    return result;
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
