package io.numlit.runtime;

import io.numlit.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans operations whose second operand is not a {@code T}: counts, whole exponents, and the factor
 * of a type such as Duration that cannot be multiplied by itself.
 */
final class Scalars {
  /** So many that rounding never turns a fraction, or another long, into a long. */
  private static final int WHOLE_NUMBER_DIGITS = 60;

  private static final Set<String> WHOLE_FUNCTIONS =
      Set.of("min", "max", "abs", "floorDiv", "floorMod");

  private final Planner planner;
  private final Expression whole;
  private final String name;

  private Scalars(Planner planner, Expression whole, String name) {
    this.planner = planner;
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
    if (Planner.isShift(name) || name.equals("pow") || name.equals("scalb")) {
      return scalars.counted(left, right);
    }
    if (!(planner.arithmetic instanceof CustomArithmetic custom)
        || custom.apply(name, false, Node.argument(0), Node.argument(1)) != null) {
      return null;
    }
    boolean commutes = name.equals("multiply") || name.equals("add");
    for (boolean integral : new boolean[] {true, false}) {
      if (scalars.isScalar(right, integral)) {
        return scalars.overloaded(custom, left, right);
      } else if (commutes && scalars.isScalar(left, integral)) {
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
    } else if (isScalar(whole, false) && !has(Operator.REMAINDER, whole)) {
      Node number = in(Double.class, whole);
      return number instanceof Node.Failure
          ? number
          : planner.finish(whole, custom.widen(number), number);
    }
    List<Expression> parts = whole.parts();
    if (!name.equals("pow") || !isScalar(parts.get(1), false) || isScalar(parts.get(1), true)) {
      return null;
    }
    return overloaded(custom, parts.get(0), parts.get(1));
  }

  private @Nullable Node counted(Expression value, Expression count) {
    Arithmetic arithmetic = planner.arithmetic;
    if (name.equals("pow")
        && arithmetic.applyCount(name, false, Node.argument(0), new Node.Argument(long.class, 1))
            == null) {
      return null;
    }
    // A shifted exponent may be too wide for a long, and not for T.
    boolean inT = name.equals("pow") && has(Operator.SHIFT_LEFT, count) && takesExponentsOfT();
    if (name.equals("scalb") || (isScalar(count, true) && !inT)) {
      return byCount(planner.plan(value), in(Long.class, count));
    }
    boolean computed = !count.parts().isEmpty() && isScalar(count, false);
    return computed && name.equals("pow") ? computedPower(planner.plan(value), count) : null;
  }

  /** An exponent such as {@code n * n / 2} divides as {@code T} does, but must never wrap. */
  private Node computedPower(Node base, Expression exponent) {
    Arithmetic arithmetic = planner.arithmetic;
    if (!takesExponentsOfT()) {
      return byCount(base, as(long.class, exponent, false));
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

  private static boolean has(Operator operator, Expression expression) {
    boolean found =
        expression instanceof Expression.Operation operation && operation.operator() == operator;
    for (Expression part : expression.parts()) {
      found |= has(operator, part);
    }
    return found;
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
  private @Nullable Node overloaded(CustomArithmetic custom, Expression value, Expression scalar) {
    boolean integral = isScalar(scalar, true);
    List<Class<?>> overloads =
        integral
            ? List.of(long.class, int.class, BigInteger.class, BigDecimal.class, double.class)
            : List.of(BigDecimal.class, double.class, long.class, int.class, BigInteger.class);
    for (Class<?> parameter : overloads) {
      if (custom.applyScalar(name, Node.argument(0), parameter, Node.argument(1)) != null) {
        Node receiver = planner.plan(value);
        Node operand = as(parameter, scalar, integral);
        return planner.finish(
            whole, custom.applyScalar(name, receiver, parameter, operand), receiver, operand);
      }
    }
    return null;
  }

  private Node as(Class<?> parameter, Expression scalar, boolean integral) {
    if (parameter == BigDecimal.class || parameter == double.class) {
      return in(Members.wrap(parameter), scalar);
    }
    if (integral && parameter == long.class) {
      return in(Long.class, scalar);
    }
    int precision = planner.scope.context().getPrecision();
    int digits = precision == 0 ? 0 : Math.max(precision, WHOLE_NUMBER_DIGITS);
    Node exact = in(BigDecimal.class, scalar, new MathContext(digits));
    if (exact instanceof Node.Failure) {
      return exact;
    }
    Node number = Node.call(Scalars.class, "wholeOf", exact);
    Node asLong = Node.call(Counts.class, "of", number);
    Node converted =
        parameter == BigInteger.class
            ? number
            : parameter == long.class ? asLong : Node.call(Counts.class, "toInt", asLong);
    try {
      return converted.constant ? new Node.Constant(converted.type, converted.value()) : converted;
    } catch (ArithmeticException e) {
      return planner.fail(Messages.reason(e), e);
    }
  }

  static BigInteger wholeOf(BigDecimal scalar) {
    try {
      return scalar.toBigIntegerExact();
    } catch (ArithmeticException e) {
      throw new ArithmeticException(
          scalar
              + " is not a whole number, as the type's operator needs; use whole numbers, in two steps if need be");
    }
  }

  private Node in(Class<?> type, Expression scalar) {
    return in(type, scalar, planner.scope.context());
  }

  /** Plans a scalar in a built-in type, where no converter applies and overflow throws. */
  private Node in(Class<?> type, Expression scalar, MathContext context) {
    Site site = planner.site;
    Site checked =
        new Site(
            site.file(), site.line(), scalar, false, WitnessKind.NONE, "", true, site.context());
    Scope plain = new Scope(planner.scope.caller(), null, List.of(), context);
    return new Planner(
            checked, planner.arguments, Domain.ofClass(type, plain), plain, planner.problems)
        .plan(scalar);
  }

  /** Whether no {@code T} takes part; if {@code integral}, also whether it is whole in any type. */
  private boolean isScalar(Expression expression, boolean integral) {
    if (expression instanceof Expression.Operand operand) {
      Node argument = planner.arguments[operand.index()];
      return argument.type.isPrimitive() && (!integral || ExactArithmetic.isIntegral(argument));
    } else if (expression instanceof Expression.Written written) {
      Literal literal = Conversions.tryParse(written.text());
      return literal != null && literal.suffix().isEmpty() && (!integral || fitsLong(literal));
    } else if (expression instanceof Expression.JavaValue java) {
      double value = java.value().doubleValue();
      return !integral || java.value() instanceof Long || value == (int) value;
    } else if (integral && !keepsWhole(expression)) {
      return false;
    }
    for (Expression part : expression.parts()) {
      if (!isScalar(part, integral)) {
        return false;
      }
    }
    return true;
  }

  private static boolean fitsLong(Literal literal) {
    return literal.isInteger()
        && !literal.isWiderThan(Long.SIZE)
        && literal.toBigIntegerExact().bitLength() < Long.SIZE;
  }

  private static boolean keepsWhole(Expression expression) {
    if (expression instanceof Expression.Operation operation) {
      return operation.operator() != Operator.DIVIDE;
    } else if (expression instanceof Expression.MathCall call) {
      return WHOLE_FUNCTIONS.contains(call.name());
    }
    return expression instanceof Expression.Choice || expression instanceof Expression.CharLiteral;
  }
}
