package io.numlit.runtime;

import java.lang.invoke.MethodHandles.Lookup;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site brings to the search for a type's constants and operators.
 *
 * @param caller the class of the site, whose access rights and class loader apply
 * @param lookup the caller's lookup; null during a build and for a {@code NumericType}
 * @param using the classes whose converters come first
 * @param context the precision of {@code BigDecimal}
 */
record Scope(Class<?> caller, @Nullable Lookup lookup, List<Class<?>> using, MathContext context) {
  /** The scope of a type that is used from no site. */
  static Scope of(Class<?> type) {
    Class<?> caller = Dispatcher.outlives(type, Scope.class) ? Scope.class : type;
    return new Scope(caller, null, List.of(), MathContext.UNLIMITED);
  }
}
