package io.numlit.runtime.custom;

import io.numlit.NumericType;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/** The part of a value that its type's constants depend on: a width, a precision, a size. */
public final class InstanceFormat {
  private InstanceFormat() {}

  /** Plans the call of {@code type()}, with which a value names its NumericType. */
  public static @Nullable Node numericType(Members members, Node value) {
    return members.call("type", NumericType.class, value);
  }

  public static boolean namesItsType(Members members) {
    return numericType(members, Node.argument(0)) != null;
  }

  /** Plans reading a value's format; null if the class tells of none. */
  static @Nullable Node of(Members members, Node value) {
    Node named = numericType(members, value);
    return named != null ? named : members.library.format(members, value);
  }

  /** Plans reading what constants may be cached by; null if by nothing. */
  public static @Nullable Node cacheKey(Members members, Node value) {
    Node special = members.library.cacheKey(members, value);
    return special != null ? special : of(members, value);
  }
}
