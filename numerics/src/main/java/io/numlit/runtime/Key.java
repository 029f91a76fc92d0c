package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is cached by.
 *
 * @param type the class of a value, or the class that a witness names
 * @param detail a value's shape or the witness itself; null where the class is enough
 */
record Key(Class<?> type, @Nullable Object detail) {
  /** Returns null if constants depend on the value in a way that it does not tell. */
  static @Nullable Key ofValue(Object value, Scope scope) {
    Class<?> type = value.getClass();
    if (Domain.isBuiltIn(type)) {
      return new Key(type, null);
    }
    Members members = new Members(type, scope);
    Node shape = Shape.cacheKey(members, Node.constant(value));
    if (shape != null) {
      return new Key(type, Constants.dependOnInstance(members) ? shape.evaluate() : null);
    }
    return Factories.needInstance(members) ? null : new Key(type, null);
  }

  /** Plans the test that a value has this key, which came from {@link #ofValue}. */
  Node guard(Node value, Scope scope) {
    Node sameClass = Node.call(Key.class, "hasClass", value, Node.constant(type));
    if (detail == null) {
      return sameClass;
    }
    Node shape = requireNonNull(Shape.cacheKey(new Members(type, scope), value));
    return new Node.Choice(boolean.class, sameClass, Node.ofInt(0), guardEquals(detail, shape));
  }

  static Node guardEquals(Object expected, Node actual) {
    return Node.call(Key.class, "matches", Node.constant(expected), actual);
  }

  static boolean hasClass(@Nullable Object value, Class<?> type) {
    return value != null && value.getClass() == type;
  }

  static boolean matches(Object expected, @Nullable Object actual) {
    return expected == actual || expected.equals(actual);
  }

  boolean outlives(Class<?> holder) {
    return Dispatcher.outlives(type, holder)
        && (detail == null || Dispatcher.outlives(detail.getClass(), holder));
  }

  // Written out because a record's own would link an invokedynamic at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && type == key.type && Objects.equals(detail, key.detail);
  }

  @Override
  public int hashCode() {
    return 31 * type.hashCode() + Objects.hashCode(detail);
  }
}
