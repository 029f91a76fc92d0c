package io.numlit.decimal;

import io.numlit.runtime.decimal.DecimalOperators;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.Set;

/** Calls a function by its name, as a site does, and so through the service's look-up. */
final class Functions {
  static final Set<RoundingMode> ROUNDING_MODES =
      EnumSet.complementOf(EnumSet.of(RoundingMode.UNNECESSARY));

  private Functions() {}

  /** Takes a call such as {@code "pow 2 0.5"}. */
  static BigDecimal call(String call, MathContext context) {
    String[] words = call.split(" ", -1);
    Class<?>[] types = new Class<?>[words.length];
    Object[] arguments = new Object[words.length];
    for (int i = 1; i < words.length; i++) {
      types[i - 1] = BigDecimal.class;
      arguments[i - 1] = number(words[i]);
    }
    types[words.length - 1] = MathContext.class;
    arguments[words.length - 1] = context;
    try {
      return (BigDecimal) DecimalOperators.class.getMethod(words[0], types).invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(call, e);
    }
  }

  /** A decimal, or an exact sum such as {@code 1&-1e-100}. */
  private static BigDecimal number(String text) {
    String[] terms = text.split("&", -1);
    BigDecimal first = new BigDecimal(terms[0]);
    return terms.length == 1 ? first : first.add(new BigDecimal(terms[1]));
  }
}
