package io.numlit.runtime.types;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/**
 * A site's {@code T}, once it is known.
 *
 * @param arithmetic its constants and operators
 * @param valueClass the class of its constants; the operators may be those of an interface
 * @param override a constant: the user's NumericType that makes the constants of a built-in class
 */
public record ResolvedType(Arithmetic arithmetic, Class<?> valueClass, @Nullable Node override) {
  /** Returns a type that has only the arithmetic's own constants and operators. */
  public static ResolvedType of(Arithmetic arithmetic) {
    return new ResolvedType(arithmetic, arithmetic.type, null);
  }

  /** A NumericType that numlit made, which stands for a class and not for a conversion. */
  public interface Source {
    ResolvedType resolve(CallerContext caller);

    /** Whether equal sources are known to have equal constants. */
    boolean isCacheable();
  }
}
