package io.numlit.runtime.ops;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A piece of a plan that a helper can call, such as the multiplication inside a power. It is
 * interpreted or compiled, as the plan around it is.
 */
public interface Operation {
  @Nullable Object apply(@Nullable Object first, @Nullable Object second);

  /** Applies an operation of one value, whose result is never null. */
  default Object of(@Nullable Object only) {
    return of(only, null);
  }

  /** Applies an operation whose result is never null. */
  default Object of(@Nullable Object first, @Nullable Object second) {
    return requireNonNull(apply(first, second), "the result is null");
  }
}
