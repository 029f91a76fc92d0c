package io.numlit.runtime.custom;

import io.numlit.runtime.plan.Types;
import java.lang.invoke.MethodHandles.Lookup;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site brings to the search for a type's constants and operators.
 *
 * @param siteClass the class of the site, whose access rights and class loader apply
 * @param lookup that class's lookup; null during a build and for a {@code NumericType}
 * @param using the classes whose converters come first
 * @param context the precision of {@code BigDecimal}
 */
public record CallerContext(
    Class<?> siteClass, @Nullable Lookup lookup, List<Class<?>> using, MathContext context) {
  /** The context of a type that is used from no site. */
  public static CallerContext of(Class<?> type) {
    Class<?> siteClass = Types.outlives(type, CallerContext.class) ? CallerContext.class : type;
    return new CallerContext(siteClass, null, List.of(), MathContext.UNLIMITED);
  }

  public CallerContext withContext(MathContext other) {
    return new CallerContext(siteClass, lookup, using, other);
  }
}
