package io.numlit.runtime.types;

import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A type for which generic code is linked ahead of time.
 *
 * @param type the class of the values, or a class that is a NumericType
 * @param context a precision at which it is used
 */
public record ListedType(Class<?> type, @Nullable MathContext context) {
  /** The context of a site whose annotation names no precision and no rounding. */
  public static final MathContext EXACT = new MathContext(0, RoundingMode.HALF_EVEN);
}
