package io.numlit.runtime.convert;

import io.numlit.runtime.ops.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The operations with which a conversion examines the values that it makes. Each is null if the
 * type lacks it.
 *
 * @param add the sum of two values
 * @param subtract their difference
 * @param multiply their product
 * @param divide their quotient
 * @param differ an Integer that is zero for equal values
 * @param finite a Boolean that is false for NaN and the infinities; null if the type has none
 * @param state a value's fields, as an object with a useful {@code equals}
 */
public record ValueOperations(
    @Nullable Operation add,
    @Nullable Operation subtract,
    @Nullable Operation multiply,
    @Nullable Operation divide,
    @Nullable Operation differ,
    @Nullable Operation finite,
    @Nullable Operation state) {
  /** Whether two values are known to be equal. The type's order comes first: equals may be lax. */
  public boolean same(Object a, Object b) {
    if (differ != null) {
      return differ.of(a, b).equals(0);
    }
    return a.equals(b) || (state != null && state.of(a).equals(state.of(b)));
  }

  public boolean isFinite(Object value) {
    return finite == null || (Boolean) finite.of(value);
  }

  /** Whether the type has NaN or infinities. */
  boolean isFloating() {
    return finite != null;
  }
}
