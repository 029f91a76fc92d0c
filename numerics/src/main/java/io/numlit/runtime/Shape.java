package io.numlit.runtime;

import io.numlit.NumericType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The part of a value that its type's constants depend on: a width, a precision, a size. */
final class Shape {
  private Shape() {}

  static @Nullable Method typeGetter(Members members) {
    return members.getter("type", NumericType.class);
  }

  /** Finds {@code getField()} as Hipparchus has it, where equal fields have equal constants. */
  static @Nullable Method fieldGetter(Members members) {
    Method getter =
        members.has("getField") ? members.find("getField", Object.class, members.type) : null;
    if (getter == null) {
      return null;
    }
    Members field = new Members(getter.getReturnType(), Scope.of(members.type));
    return field.has("getZero") && field.has("getRuntimeClass") ? getter : null;
  }

  /** Plans reading a value's shape; null if the class tells of none. */
  static @Nullable Node of(Members members, Node value) {
    Method getter = typeGetter(members);
    if (getter == null) {
      getter = fieldGetter(members);
    }
    return getter == null ? null : new Node.Call(members.routine(getter), value);
  }

  /**
   * Plans reading what constants may be cached by. A field with a rounding mode can be changed, so
   * it stands only for itself, and only while it has that mode.
   */
  static @Nullable Node cacheKey(Members members, Node value) {
    Node shape = of(members, value);
    Method getter = fieldGetter(members);
    if (shape == null || getter == null) {
      return shape;
    }
    Members field = new Members(getter.getReturnType(), Scope.of(members.type));
    Node mode = field.call("getRoundingMode", Object.class, shape);
    return mode == null ? shape : Node.call(Shape.class, "stateOf", shape, mode);
  }

  static Object stateOf(Object field, Object mode) {
    return new FieldState(field, mode);
  }

  private record FieldState(Object field, Object mode) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof FieldState state && field == state.field && mode.equals(state.mode);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(field);
    }
  }
}
