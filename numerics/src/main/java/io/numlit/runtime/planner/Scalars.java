package io.numlit.runtime.planner;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans operations whose second operand is not a {@code T}: counts, whole exponents, and the factor
 * of a type such as Duration that cannot be multiplied by itself.
 */
final class Scalars {
  private final Planner planner;
  private final PlainNumbers plain;
  private final Expression whole;
  private final String name;

  private Scalars(Planner planner, Expression whole, String name) {
    this.planner = planner;
    this.plain = new PlainNumbers(planner);
    this.whole = whole;
    this.name = name;
  }

  /** Returns null where the operation is an ordinary one between two values of {@code T}. */
  static @Nullable Node plan(Planner planner, Expression expression, String name) {
    List<Expression> parts = expression.parts();
    if (parts.size() != 2 || name.equals("compareTo")) {
      return null;
    }
    Scalars scalars = new Scalars(planner, expression, name);
    Expression left = parts.get(0);
    Expression right = parts.get(1);
    if (Operator.isShift(name) || name.equals("pow") || name.equals("scalb")) {
      return scalars.counted(left, right);
    }
    Arithmetic custom = planner.arithmetic;
    if (custom.hasBinary(name)) {
      return null;
    }
    boolean commutes = name.equals("multiply") || name.equals("add");
    for (boolean integral : new boolean[] {true, false}) {
      if (scalars.plain.isScalar(right, integral)) {
        return scalars.overloaded(custom, left, right);
      } else if (commutes && scalars.plain.isScalar(left, integral)) {
        return scalars.overloaded(custom, right, left);
      }
    }
    return null;
  }

  /** Returns null where the function is an ordinary one of values of {@code T}. */
  static @Nullable Node planFunction(Planner planner, Expression.MathCall call) {
    String name = call.name();
    Node constant =
        planner.arithmetic instanceof CustomArithmetic custom
            ? new Scalars(planner, call, name).withoutDerivatives(custom)
            : null;
    boolean counted = name.equals("pow") || name.equals("scalb");
    return constant == null && counted ? plan(planner, call, name) : constant;
  }

  /**
   * A plain number must not be differentiated: at a singular point, as in {@code Math.acos(-1)} or
   * the exponent of a negative base, zero times infinity would be NaN.
   */
  private @Nullable Node withoutDerivatives(CustomArithmetic custom) {
    if (!custom.hasDerivatives()
        || !custom.isFloating()
        || !planner.convertsDirectly()
        || !custom.isDoublePrecision()) {
      return null;
    } else if (plain.isScalar(whole, false) && !PlainNumbers.has(Operator.REMAINDER, whole)) {
      Node number = plain.in(Double.class, whole);
      return number.fails() ? number : planner.finish(whole, custom.widen(number), number);
    }
    List<Expression> parts = whole.parts();
    if (!name.equals("pow")
        || !plain.isScalar(parts.get(1), false)
        || plain.isScalar(parts.get(1), true)) {
      return null;
    }
    return overloaded(custom, parts.get(0), parts.get(1));
  }

  private @Nullable Node counted(Expression value, Expression count) {
    Arithmetic arithmetic = planner.arithmetic;
    if (name.equals("pow")
        && arithmetic.applyCount(name, false, Node.argument(0), Node.argument(long.class, 1))
            == null) {
      return null;
    }
    // A shifted exponent may be too wide for a long, and not for T.
    boolean inT =
        name.equals("pow") && PlainNumbers.has(Operator.SHIFT_LEFT, count) && takesExponentsOfT();
    if (name.equals("scalb") || (plain.isScalar(count, true) && !inT)) {
      return byCount(planner.plan(value), plain.in(Long.class, count));
    }
    boolean computed = !count.parts().isEmpty() && plain.isScalar(count, false);
    return computed && name.equals("pow") ? computedPower(planner.plan(value), count) : null;
  }

  /** An exponent such as {@code n * n / 2} divides as {@code T} does, but must never wrap. */
  private Node computedPower(Node base, Expression exponent) {
    Arithmetic arithmetic = planner.arithmetic;
    if (!takesExponentsOfT()) {
      return byCount(base, plain.as(long.class, exponent, false));
    }
    Node amount = planner.planChecked(exponent);
    return planner.finish(
        whole, arithmetic.apply(name, planner.checks(base, amount), base, amount), base, amount);
  }

  /** BigDecimal takes only whole ones, and would round them to its precision on the way. */
  private boolean takesExponentsOfT() {
    return planner.arithmetic instanceof CustomArithmetic custom
        ? custom.apply(name, false, Node.argument(0), Node.argument(1)) != null
        : planner.arithmetic.type != BigDecimal.class;
  }

  private Node byCount(Node base, Node amount) {
    Arithmetic arithmetic = planner.arithmetic;
    return planner.finish(
        whole,
        arithmetic.applyCount(name, planner.checks(base, amount), base, amount),
        base,
        amount);
  }

  /**
   * A scalar that may be a fraction is computed exactly, and refused by an overload for whole
   * numbers rather than cut short.
   */
  private @Nullable Node overloaded(Arithmetic custom, Expression value, Expression scalar) {
    boolean integral = plain.isScalar(scalar, true);
    List<Class<?>> overloads =
        integral
            ? List.of(long.class, int.class, BigInteger.class, BigDecimal.class, double.class)
            : List.of(BigDecimal.class, double.class, long.class, int.class, BigInteger.class);
    for (Class<?> parameter : overloads) {
      if (custom.applyScalar(name, Node.argument(0), parameter, Node.argument(1)) != null) {
        Node receiver = planner.plan(value);
        Node operand = plain.as(parameter, scalar, integral);
        return planner.finish(
            whole, custom.applyScalar(name, receiver, parameter, operand), receiver, operand);
      }
    }
    return null;
  }
}
