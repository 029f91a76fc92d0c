package io.numlit.runtime.planner;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.builtin.RatioArithmetic;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans the parts of an expression in which no {@code T} takes part: factors, exponents and counts.
 * They are computed exactly, and converted once.
 */
final class PlainNumbers {
  /** So many that rounding never turns a fraction, or another long, into a long. */
  private static final int WHOLE_NUMBER_DIGITS = 60;

  private static final Set<String> WHOLE_FUNCTIONS =
      Set.of("min", "max", "abs", "floorDiv", "floorMod");
  private static final Set<String> ROUNDING_FUNCTIONS =
      Set.of("floor", "ceil", "rint", "round", "signum");

  private final Planner planner;
  private final MathContext context;

  PlainNumbers(Planner planner) {
    this.planner = planner;
    this.context = planner.caller.context();
  }

  /** Returns a precision at which steps do not disturb a result of the site's precision. */
  MathContext workingContext() {
    int precision = context.getPrecision();
    return precision == 0
        ? MathContext.UNLIMITED
        : new MathContext(
            Math.max(2 * precision + 20, WHOLE_NUMBER_DIGITS), RoundingMode.HALF_EVEN);
  }

  /**
   * Plans a scalar as the argument for a parameter of this type.
   *
   * @param rounding what a BigDecimal is rounded to if the number has no decimal form
   */
  Node as(Class<?> parameter, Expression scalar, MathContext rounding) {
    if (parameter == BigDecimal.class || parameter == Number.class) {
      return decimal(scalar, rounding);
    } else if (!Types.isIntegral(parameter)) {
      return binary(parameter, scalar);
    }
    Node whole;
    if (isWhole(scalar)) {
      whole = in(parameter == BigInteger.class ? BigInteger.class : Long.class, scalar);
    } else {
      whole = step(Callee.method(Ratio.class, "toBigInteger"), exact(scalar, workingContext()));
      whole = parameter == BigInteger.class || whole.fails() ? whole : fold(Helpers.toLong(whole));
    }
    return parameter == int.class && !whole.fails() ? fold(Helpers.toInt(whole)) : whole;
  }

  private Node decimal(Expression scalar, MathContext rounding) {
    if (isWhole(scalar) || !isRational(scalar) || divides(scalar)) {
      return step(
          Callee.method(Ratio.class, "toDecimal", MathContext.class),
          exact(scalar, rounding),
          Node.constant(rounding));
    }
    return in(BigDecimal.class, scalar, MathContext.UNLIMITED);
  }

  /** With a run-time operand the number is computed in {@code double}, which keeps vectors fast. */
  private Node binary(Class<?> parameter, Expression scalar) {
    if (scalar.parts().isEmpty() || !isConstant(scalar) || !isRational(scalar)) {
      return in(Types.wrap(parameter), scalar);
    }
    Node literal = step(Callee.method(Ratio.class, "toLiteral"), exact(scalar, context));
    return step(
        Callee.method(Literal.class, parameter == float.class ? "toFloat" : "toDouble"), literal);
  }

  /**
   * Plans a scalar as a {@link Ratio}. One that is not rational is rounded once, to {@code
   * rounding}.
   */
  private Node exact(Expression scalar, MathContext rounding) {
    if (isWhole(scalar)) {
      return step(Callee.method(Ratio.class, "of", BigInteger.class), in(BigInteger.class, scalar));
    } else if (isRational(scalar)) {
      return planner.forPlainNumbers(new RatioArithmetic(), context).plan(scalar);
    }
    MathContext working =
        context.getPrecision() > 0 || rounding.getPrecision() == 0
            ? workingContext()
            : new MathContext(2 * rounding.getPrecision());
    Node rounded =
        step(
            Callee.method(BigDecimal.class, "round", MathContext.class),
            in(BigDecimal.class, scalar, working),
            Node.constant(rounding));
    return step(Callee.method(Ratio.class, "of", BigDecimal.class), rounded);
  }

  /** Plans a scalar as a {@code T}, computed exactly and then converted as a literal is. */
  Node convertedOnce(Expression scalar) {
    Node text = step(Callee.method(Ratio.class, "toString"), exact(scalar, context));
    if (text.fails()) {
      return text;
    }
    return text.constant
        ? planner.plan(new Expression.Written((String) text.value()))
        : planner.leaves.operand(text);
  }

  /**
   * Plans a constant that a fixed-point type would round on the way, if it holds the exact result.
   */
  @Nullable Node ifHeldExactly(Expression expression) {
    CustomArithmetic custom = planner.knownCustom();
    if (custom == null
        || !isScalar(expression)
        || !isConstant(expression)
        || !divides(expression)
        || !isRational(expression)
        || !custom.isFixedPoint()) {
      return null;
    }
    int known = planner.problems.size();
    Node exact = convertedOnce(expression);
    planner.forgetProblems(known);
    return planner.fails(expression, exact) ? null : exact;
  }

  /** Plans a call, passes on a failed operand, and computes a constant. */
  private Node step(Callee callee, Node... operands) {
    return operands[0].fails() ? operands[0] : fold(callee.call(operands));
  }

  private Node fold(Node call) {
    try {
      return call.constant ? Node.fold(call) : call;
    } catch (ArithmeticException e) {
      return planner.fail(Messages.withFix(Messages.reason(e), "change the number"), e);
    }
  }

  Node in(Class<?> type, Expression scalar) {
    return in(type, scalar, context);
  }

  private Node in(Class<?> type, Expression scalar, MathContext rounding) {
    return planner
        .forPlainNumbers(requireNonNull(BuiltInTypes.of(type, rounding)), rounding)
        .plan(scalar);
  }

  /** Whether no {@code T} takes part. */
  boolean isScalar(Expression expression) {
    if (expression instanceof Expression.Operand operand) {
      Class<?> type = planner.arguments[operand.index()].type;
      return type != Object.class && type != String.class;
    } else if (expression instanceof Expression.Written written) {
      Literal literal = SiteConversion.tryParse(written.text());
      return literal != null && literal.suffix().isEmpty();
    }
    for (Expression part : expression.parts()) {
      if (!isScalar(part)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is a scalar that is whole in any type, and whose literals fit a long. */
  boolean isWhole(Expression expression) {
    if (expression instanceof Expression.Operand operand) {
      Class<?> type = planner.arguments[operand.index()].type;
      return type == BigInteger.class || (type.isPrimitive() && Types.isIntegral(type));
    } else if (expression instanceof Expression.Written written) {
      return isScalar(written) && fitsLong(Literal.parse(written.text()));
    } else if (expression instanceof Expression.JavaValue java) {
      return java.value() instanceof Long || Counts.isInt(java.value().doubleValue());
    }
    for (Expression part : expression.parts()) {
      if (!isWhole(part)) {
        return false;
      }
    }
    if (expression instanceof Expression.Operation operation) {
      return operation.operator() != Operator.DIVIDE;
    }
    return expression instanceof Expression.MathCall call
        ? WHOLE_FUNCTIONS.contains(call.name())
        : !(expression instanceof Expression.MathConstant);
  }

  private static boolean fitsLong(Literal literal) {
    return literal.isInteger()
        && !literal.isWiderThan(Long.SIZE)
        && literal.toBigIntegerExact().bitLength() < Long.SIZE;
  }

  /**
   * Whether a scalar has an exact value as a fraction, of a size that suits the site's precision.
   */
  boolean isRational(Expression scalar) {
    for (Expression part : scalar.parts()) {
      if (!isRational(part)) {
        return false;
      }
    }
    if (scalar instanceof Expression.MathCall call) {
      // With a precision, a power is not built in full, as it may have millions of digits.
      return call.name().equals("pow")
          ? context.getPrecision() == 0 && isWhole(call.arguments().get(1))
          : WHOLE_FUNCTIONS.contains(call.name()) || rounds(call);
    }
    return !(scalar instanceof Expression.MathConstant);
  }

  static boolean rounds(Expression.MathCall call) {
    return ROUNDING_FUNCTIONS.contains(call.name());
  }

  static boolean isConstant(Expression expression) {
    for (Expression part : expression.parts()) {
      if (!isConstant(part)) {
        return false;
      }
    }
    return !(expression instanceof Expression.Operand || expression instanceof Expression.Choice);
  }

  /** Whether a rational scalar may have no decimal form. */
  private static boolean divides(Expression scalar) {
    boolean found =
        (scalar instanceof Expression.Written written && written.text().indexOf('/') >= 0)
            || (scalar instanceof Expression.MathCall call && call.name().equals("pow"))
            || (scalar instanceof Expression.Operation operation
                && operation.operator() == Operator.DIVIDE);
    for (Expression part : scalar.parts()) {
      found |= divides(part);
    }
    return found;
  }

  static boolean has(Operator operator, Expression expression) {
    boolean found =
        expression instanceof Expression.Operation operation && operation.operator() == operator;
    for (Expression part : expression.parts()) {
      found |= has(operator, part);
    }
    return found;
  }
}
