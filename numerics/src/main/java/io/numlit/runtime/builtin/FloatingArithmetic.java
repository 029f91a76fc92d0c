package io.numlit.runtime.builtin;

import io.numlit.Literal;
import io.numlit.runtime.ops.Boxing;
import io.numlit.runtime.ops.FloatingOperators;
import io.numlit.runtime.ops.MathConstants;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import org.jspecify.annotations.Nullable;

/** Float and Double. Their functions are those of {@link Math}. */
final class FloatingArithmetic extends BuiltInArithmetic {
  private final boolean single;

  private FloatingArithmetic(Class<?> type, Class<?> carrier) {
    super(type, carrier, FloatingOperators.class, null);
    this.single = type == Float.class;
  }

  static Arithmetic of(Class<?> type, Class<?> carrier) {
    return new FloatingArithmetic(type, carrier);
  }

  @Override
  public Object from(Literal literal) {
    return single ? (Object) literal.toFloat() : (Object) literal.toDouble();
  }

  @Override
  public Object fromLong(long value) {
    return single ? (Object) (float) value : (Object) (double) value;
  }

  @Override
  public Object fromDouble(double value, boolean wasFloat) {
    if (single && Float.isInfinite((float) value) && Double.isFinite(value)) {
      throw new ArithmeticException("it would be infinite");
    }
    return single ? (Object) (float) value : (Object) value;
  }

  /** None of the three lies near a tie between floats, so going through double is harmless. */
  @Override
  public Object mathConstant(String name) {
    return fromDouble(MathConstants.asDouble(name), false);
  }

  @Override
  public @Nullable Node widen(Node primitive) {
    return single && primitive.type == double.class ? null : cast(primitive);
  }

  /** Plans Java's cast of any primitive number to the carrier. */
  private Node cast(Node primitive) {
    Class<?> from = Types.isIntegral(primitive.type) ? long.class : primitive.type;
    return from == carrier
        ? primitive
        : Callee.method(FloatingOperators.class, single ? "toFloat" : "toDouble", from)
            .call(primitive);
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    return applyFrom(Math.class, name, checked, operands);
  }

  @Override
  public @Nullable Node applyFrom(
      Class<?> library, String name, boolean checked, Node... operands) {
    if (operands.length == 0) {
      return null;
    }
    if (single && name.equals("nextAfter")) {
      return call(library, name, carrier, new Class<?>[] {carrier, double.class}, operands);
    }
    Node same = function(library, name, carrier, operands);
    if (same != null || !single) {
      return same;
    }
    // A double has more than twice a float's digits, so + - * / and sqrt round as if only once.
    Node wide = function(library, name, double.class, operands);
    return wide == null ? null : cast(wide);
  }

  private @Nullable Node function(
      Class<?> library, String name, Class<?> primitive, Node[] operands) {
    Class<?>[] types = Types.repeat(primitive, operands.length);
    Node own = call(FloatingOperators.class, name, primitive, types, operands);
    Callee function = own != null ? null : Callee.find(library, name, types);
    if (function == null || !function.type.returnType().isPrimitive()) {
      return own;
    }
    // Math.round and Math.getExponent give integers.
    Node result = function.call(operands);
    return Types.isIntegral(result.type) ? cast(result) : result;
  }

  @Override
  public @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    if (name.equals("pow") && single) {
      // A float would round a large exponent, and could make an odd one even.
      Node exponent = Callee.method(FloatingOperators.class, "toDouble", long.class).call(count);
      return cast(
          Callee.method(Math.class, name, double.class, double.class).call(value, exponent));
    }
    return name.equals("scalb")
        ? Callee.method(Math.class, name, carrier, int.class).call(value, Helpers.saturate(count))
        : null;
  }

  @Override
  public Node compare(Node left, Node right, int unordered) {
    return Helpers.compareDoubles(left, right, unordered);
  }

  @Override
  public Node unbox(Node operand, String place) {
    return Callee.method(
            Boxing.class, single ? "unboxFloat" : "unboxDouble", Object.class, String.class)
        .call(operand, Node.constant(place));
  }

  @Override
  public Node box(Node carried) {
    return Callee.method(Boxing.class, single ? "boxFloat" : "boxDouble", carrier).call(carried);
  }

  @Override
  public boolean isFinite(Object carried) {
    return Double.isFinite(((Number) carried).doubleValue());
  }
}
