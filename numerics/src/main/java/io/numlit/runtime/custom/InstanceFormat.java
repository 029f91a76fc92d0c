package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.NumericType;
import io.numlit.runtime.plan.Node;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The part of a value that its type's constants depend on: a width, a precision, a size. */
public final class InstanceFormat {
  private InstanceFormat() {}

  /** Plans the call of {@code type()}, with which a value names its NumericType. */
  public static @Nullable Node numericType(Members members, Node value) {
    return members.call("type", NumericType.class, value);
  }

  /** Returns the class that {@code type()} is declared to give. */
  public static Class<?> classOfType(Members members) {
    return requireNonNull(members.find("type", NumericType.class, members.type))
        .type()
        .returnType();
  }

  public static boolean namesItsType(Members members) {
    return numericType(members, Node.argument(0)) != null;
  }

  /** Plans reading a value's format; null if the class tells of none. */
  static @Nullable Node of(Members members, Node value) {
    Node named = numericType(members, value);
    return named != null ? named : members.library.format(members, value);
  }

  /**
   * Plans reading a precision that each value has of its own, as a MathContext. Unlike a format, it
   * may differ between the operands of a site.
   */
  public static @Nullable Node precision(Members members, Node value) {
    Node special = members.library.precision(members, value);
    return special != null
        ? special
        : Readers.getter(
            members,
            MathContext.class,
            value,
            "getMathContext",
            "mathContext",
            "getContext",
            "context");
  }

  public static boolean hasPrecision(Members members) {
    return precision(members, Node.argument(0)) != null;
  }

  /** Plans reading what constants may be cached by; null if by nothing. */
  public static @Nullable Node cacheKey(Members members, Node value) {
    Node key = members.library.cacheKey(members, value);
    key = key != null ? key : of(members, value);
    return key != null || members.has("newInstance") ? key : precision(members, value);
  }
}
