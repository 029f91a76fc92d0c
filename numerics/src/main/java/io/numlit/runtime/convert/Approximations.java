package io.numlit.runtime.convert;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.runtime.ops.MathConstants;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Numbers without an end to their decimals, for types whose precision is not known: the digits are
 * doubled until the type can no longer tell the difference.
 */
final class Approximations {
  private static final int FIRST_DIGITS = 40;
  private static final int LAST_DIGITS = 10_240;

  private Approximations() {}

  /** Returns the exact decimal; null for a ratio that has none. */
  static @Nullable BigDecimal terminating(Literal literal) {
    try {
      return literal.toBigDecimal();
    } catch (ArithmeticException e) {
      if (literal.text().indexOf('/') < 0) {
        throw e;
      }
      return null;
    }
  }

  /** Returns null if the type takes no decimals or keeps every digit. */
  static @Nullable Object ofRatio(
      Literal ratio, FactoryCalls factories, ValueOperations operations) {
    // A long run of zeros or nines could make two roundings agree too early. No such run is longer
    // than the denominator, so the search starts past it.
    int first = FIRST_DIGITS + 2 * ratio.text().length();
    return settle(
        first, digits -> factories.fromDecimal(ratio.toBigDecimal(digits)), operations::same);
  }

  /** Returns PI, E or TAU; a type that keeps every digit gets those of {@code context}. */
  static Object ofConstant(
      String name,
      Function<Literal, Object> convert,
      BiPredicate<Object, Object> same,
      boolean keepsEveryDigit,
      MathContext context) {
    Function<MathContext, @Nullable Object> rounded =
        digits -> convert.apply(Literal.parse(MathConstants.round(name, digits).toString()));
    Object value = keepsEveryDigit ? null : settle(FIRST_DIGITS, rounded, same);
    if (value == null && context.getPrecision() == 0) {
      throw new ArithmeticException("it has no exact form; set precision in @NumericLiterals");
    }
    return requireNonNull(value != null ? value : rounded.apply(context));
  }

  private static @Nullable Object settle(
      int first,
      Function<MathContext, @Nullable Object> rounded,
      BiPredicate<Object, Object> same) {
    Object previous = rounded.apply(new MathContext(first, RoundingMode.HALF_EVEN));
    for (int digits = 2 * first;
        previous != null && digits <= Math.max(LAST_DIGITS, 2 * first);
        digits *= 2) {
      Object next = rounded.apply(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (next != null && same.test(previous, next)) {
        return next;
      }
      previous = next;
    }
    return null;
  }
}
