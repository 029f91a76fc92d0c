package io.numlit.runtime.custom;

import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import java.lang.invoke.MethodHandles.Lookup;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site brings to the search for a type's constants and operators.
 *
 * @param siteClass the class of the site, whose access rights and class loader apply
 * @param lookup that class's lookup; null during a build and for a {@code NumericType}
 * @param using the classes whose converters come first
 * @param libraries all classes that the site names, among them those like {@code FastMath}
 * @param context the precision of {@code BigDecimal}
 */
public record CallerContext(
    Class<?> siteClass,
    @Nullable Lookup lookup,
    List<Class<?>> using,
    List<Class<?>> libraries,
    MathContext context) {
  /** The context of a type that is used from no site. */
  public static CallerContext of(Class<?> type) {
    Class<?> siteClass = Types.outlives(type, CallerContext.class) ? CallerContext.class : type;
    return new CallerContext(siteClass, null, List.of(), List.of(), MathContext.UNLIMITED);
  }

  /**
   * The context of a site. Those of {@code classes} whose functions it calls hold no converters.
   */
  public static CallerContext of(
      Class<?> siteClass, @Nullable Lookup lookup, Site site, Class<?>[] classes) {
    List<Class<?>> using = new ArrayList<>();
    for (int i = 0; i < classes.length; i++) {
      if (!callsLibrary(site.expression(), i)) {
        using.add(classes[i]);
      }
    }
    return new CallerContext(siteClass, lookup, using, List.of(classes), site.context());
  }

  private static boolean callsLibrary(Expression expression, int library) {
    boolean found = expression instanceof Expression.MathCall call && call.library() == library;
    for (Expression part : expression.parts()) {
      found |= callsLibrary(part, library);
    }
    return found;
  }

  public CallerContext withContext(MathContext other) {
    return new CallerContext(siteClass, lookup, using, libraries, other);
  }
}
