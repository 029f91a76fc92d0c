package io.numlit.runtime;

import io.numlit.Literal;
import org.jspecify.annotations.Nullable;

/** Float and Double, with their operators. Their functions are those of {@link Math}. */
final class FloatingArithmetic extends Arithmetic {
  private final boolean single;

  /** Returns the supertype, so that verifying a caller does not load this class. */
  static Arithmetic of(Class<?> type) {
    return new FloatingArithmetic(type);
  }

  private FloatingArithmetic(Class<?> type) {
    super(type, type == Float.class ? float.class : double.class);
    this.single = type == Float.class;
  }

  @Override
  Object from(Literal literal) {
    return single ? (Object) literal.toFloat() : (Object) literal.toDouble();
  }

  @Override
  Object fromLong(long value) {
    return single ? (Object) toFloat(value) : (Object) toDouble(value);
  }

  @Override
  Object fromDouble(double value, boolean wasFloat) {
    if (single && Float.isInfinite((float) value) && Double.isFinite(value)) {
      throw new ArithmeticException("it would be infinite");
    }
    return single ? (Object) (float) value : (Object) value;
  }

  /** None of the three lies near a tie between floats, so going through double is harmless. */
  @Override
  Object mathConstant(String name) {
    return fromDouble(MathConstants.asDouble(name), false);
  }

  @Override
  @Nullable Node widen(Node primitive) {
    if (primitive.type == carrier) {
      return primitive;
    }
    if (ExactArithmetic.isIntegral(primitive)) {
      return Node.call(FloatingArithmetic.class, single ? "toFloat" : "toDouble", primitive);
    }
    return single ? null : Node.call(FloatingArithmetic.class, "extend", primitive);
  }

  @Override
  @Nullable Node apply(String name, boolean checked, Node... operands) {
    return function(Math.class, name, operands);
  }

  @Override
  @Nullable Node applyStrict(String name, boolean checked, Node... operands) {
    return function(StrictMath.class, name, operands);
  }

  private @Nullable Node function(Class<?> library, String name, Node[] operands) {
    if (operands.length == 0) {
      return null;
    }
    Node same = find(library, name, repeat(carrier, operands.length), operands);
    if (same != null || !single) {
      return same;
    }
    // A double has more than twice a float's digits, so + - * / and sqrt round as if only once.
    Node wide = find(library, name, repeat(double.class, operands.length), operands);
    return wide == null ? null : Node.call(FloatingArithmetic.class, "narrow", wide);
  }

  private static @Nullable Node find(
      Class<?> library, String name, Class<?>[] types, Node[] operands) {
    Node own = callStatic(FloatingArithmetic.class, name, types, operands);
    return own != null ? own : callStatic(library, name, types, operands);
  }

  @Override
  @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    if (!name.equals("scalb")) {
      return null;
    }
    Node[] operands = {value, Node.call(Counts.class, "saturate", count)};
    return callStatic(Math.class, name, new Class<?>[] {carrier, int.class}, operands);
  }

  @Override
  Node compare(Node left, Node right, int unordered) {
    return Node.call(FloatingArithmetic.class, "order", left, right, Node.ofInt(unordered));
  }

  @Override
  Node unbox(Node value) {
    return Node.call(FloatingArithmetic.class, single ? "floatOf" : "doubleOf", value);
  }

  @Override
  boolean isFinite(Object carried) {
    return Double.isFinite(((Number) carried).doubleValue());
  }

  static double doubleOf(Object value) {
    return (Double) value;
  }

  static float floatOf(Object value) {
    return (Float) value;
  }

  static double toDouble(long value) {
    return (double) value;
  }

  static float toFloat(long value) {
    return (float) value;
  }

  static double extend(float value) {
    return value;
  }

  static float narrow(double value) {
    return (float) value;
  }

  static int order(double a, double b, int unordered) {
    return a < b ? -1 : a > b ? 1 : a == b ? 0 : unordered;
  }

  /** {@link Math#round}, without its detour through long. */
  static double round(double a) {
    return Math.abs(a) < 0x1p52 ? (double) Math.round(a) : a;
  }

  static double add(double a, double b) {
    return a + b;
  }

  static float add(float a, float b) {
    return a + b;
  }

  static double subtract(double a, double b) {
    return a - b;
  }

  static float subtract(float a, float b) {
    return a - b;
  }

  static double multiply(double a, double b) {
    return a * b;
  }

  static float multiply(float a, float b) {
    return a * b;
  }

  static double divide(double a, double b) {
    return a / b;
  }

  static float divide(float a, float b) {
    return a / b;
  }

  static double remainder(double a, double b) {
    return a % b;
  }

  static double negate(double a) {
    return -a;
  }
}
