package io.numlit.runtime.types;

import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.OpenInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a site found its {@code T}, so that a twin can find the same.
 *
 * @param declared the NumericType that told it, if one did
 * @param sample the value that told it, if one did
 * @param bound what the site knew of the sample's type
 */
public record TypeRecipe(
    Class<?> type, @Nullable NumericType<?> declared, @Nullable Object sample, Class<?> bound) {
  public static TypeRecipe ofClass(Class<?> type) {
    return new TypeRecipe(type, null, null, type);
  }

  public static TypeRecipe ofType(NumericType<?> declared) {
    return new TypeRecipe(declared.valueClass(), declared, null, declared.valueClass());
  }

  public ResolvedType resolve(CallerContext caller) {
    if (declared != null) {
      return TypeResolver.ofType(declared, caller);
    }
    return sample == null
        ? TypeResolver.ofClass(type, caller)
        : TypeResolver.of(type, sample, bound, caller);
  }

  /** Returns what is equal for recipes that give equal constants; null if nothing tells. */
  @Nullable Object key(CallerContext caller) {
    if (declared != null) {
      return declared instanceof ResolvedType.Source source && !source.isCacheable()
          ? null
          : declared;
    } else if (sample instanceof OpenInstance) {
      return null;
    }
    Object format =
        sample == null ? type : PlanKey.reader(sample.getClass(), caller).evaluate(sample);
    // The JDK's bounds say nothing about a type's operators.
    return format == null
        ? null
        : List.of(type, format, bound.getClassLoader() == null ? type : bound);
  }
}
