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
  /** Plans the key of argument 0, a value of this class: null if it does not tell its shape. */
  static Node reader(Class<?> type, Scope scope) {
    Members members = Domain.isBuiltIn(type) ? null : new Members(type, scope);
    if (members == null || !Constants.dependOnInstance(members)) {
      return Node.constant(new Key(type, null));
    }
    Node shape = Shape.cacheKey(members, Node.argument(0));
    return shape == null
        ? Node.constant(null)
        : Node.call(Key.class, "of", Node.constant(type), shape);
  }

  static @Nullable Key of(Class<?> type, @Nullable Object shape) {
    return shape == null ? null : new Key(type, shape);
  }

  /** Plans the test that a value has this key, which came from {@link #reader}. */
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
