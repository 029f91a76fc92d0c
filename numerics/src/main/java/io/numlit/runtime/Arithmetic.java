package io.numlit.runtime;

import io.numlit.Literal;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The constants and operators of one numeric type. Operators go by their customary method names,
 * and the methods that plan one return null when the type lacks it.
 */
abstract class Arithmetic {
  /** The class of the values. */
  final Class<?> type;

  /** What holds a value between two operators: a primitive type, or a class. */
  final Class<?> carrier;

  Arithmetic(Class<?> type, Class<?> carrier) {
    this.type = type;
    this.carrier = carrier;
  }

  /** Converts a number without a suffix, or throws. */
  abstract Object from(Literal literal);

  /** Converts text that is not a number; null if the type reads no such text. */
  @Nullable Object fromText(String text) {
    return null;
  }

  Object fromLong(long value) {
    return from(Literal.parse(Long.toString(value)));
  }

  /** Converts a run-time double, or a float when {@code single}. */
  Object fromDouble(double value, boolean single) {
    return from(ShortestDecimal.literal(value, single));
  }

  /** Returns PI, E or TAU; null if only trial can tell how many digits the type holds. */
  @Nullable Object mathConstant(String name) {
    return null;
  }

  /** Plans the conversion of a primitive operand, if it cannot fail. */
  @Nullable Node widen(Node primitive) {
    return null;
  }

  /** Plans an operator or function on values of the type, with an overflow check if asked. */
  abstract @Nullable Node apply(String name, boolean checked, Node... operands);

  /** The same for a function of {@code StrictMath}. */
  @Nullable Node applyStrict(String name, boolean checked, Node... operands) {
    return apply(name, checked, operands);
  }

  /** Plans a shift, a power or {@code scalb} whose count is a Java {@code long}. */
  abstract @Nullable Node applyCount(String name, boolean checked, Node value, Node count);

  /** Plans a comparison: negative, zero or positive, and {@code unordered} for NaN. */
  abstract @Nullable Node compare(Node left, Node right, int unordered);

  /** Plans a comparison that is zero exactly for equal values. */
  @Nullable Node differ(Node left, Node right) {
    return compare(left, right, 1);
  }

  /** Turns a value of the type into its carrier. */
  Node unbox(Node value) {
    return value;
  }

  Node box(Node carried) {
    return carried;
  }

  /** Returns the node of a value of the type. */
  Node constant(Object value) {
    return new Node.Constant(carrier, value);
  }

  /** Whether a carried value is neither infinite nor NaN. */
  boolean isFinite(Object carried) {
    return true;
  }

  /** Whether one instance of a constant can serve every call. */
  boolean isImmutable() {
    return true;
  }

  /** Plans a call of the static method that has exactly these parameters, if there is one. */
  static @Nullable Node callStatic(
      Class<?> owner, String name, Class<?>[] parameters, Node[] operands) {
    for (Method method : owner.getDeclaredMethods()) {
      int modifiers = method.getModifiers();
      boolean offered =
          Modifier.isPublic(owner.getModifiers())
              ? Modifier.isPublic(modifiers)
              : !Modifier.isPrivate(modifiers);
      if (offered
          && method.getName().equals(name)
          && method.getReturnType() == parameters[0]
          && Arrays.equals(method.getParameterTypes(), parameters)) {
        return new Node.Call(new Routine(method, null), operands);
      }
    }
    return null;
  }

  static Class<?>[] repeat(Class<?> type, int times) {
    Class<?>[] types = new Class<?>[times];
    Arrays.fill(types, type);
    return types;
  }

  /** Whether the name with {@code Exact} appended is, by custom, its overflow-checked form. */
  static boolean canOverflow(String name) {
    return switch (name) {
      case "add",
          "subtract",
          "multiply",
          "divide",
          "floorDiv",
          "ceilDiv",
          "negate",
          "abs",
          "pow",
          "shiftLeft" ->
          true;
      default -> false;
    };
  }
}
