package io.numlit.runtime.types;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/**
 * A site's {@code T}, once it is known.
 *
 * @param arithmetic its constants and operators
 * @param override a constant: the user's NumericType that makes the constants of a built-in class
 */
public record ResolvedType(Arithmetic arithmetic, @Nullable Node override) {
  /** A NumericType that numlit made, which stands for a class and not for a conversion. */
  public interface Source {
    ResolvedType resolve(CallerContext caller);

    /** Whether equal sources are known to have equal constants. */
    boolean isCacheable();
  }

  public Class<?> type() {
    return arithmetic.type;
  }
}
