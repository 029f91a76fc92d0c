package io.numlit.runtime.planner;

import io.numlit.Literal;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.TypeResolver;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Set;

/** Recognizes the parts of an expression in which no {@code T} takes part, and plans them apart. */
final class PlainNumbers {
  /** So many that rounding never turns a fraction, or another long, into a long. */
  private static final int WHOLE_NUMBER_DIGITS = 60;

  private static final Set<String> WHOLE_FUNCTIONS =
      Set.of("min", "max", "abs", "floorDiv", "floorMod");

  private final Planner planner;

  PlainNumbers(Planner planner) {
    this.planner = planner;
  }

  /** Plans a scalar as the argument for a parameter of this type. */
  Node as(Class<?> parameter, Expression scalar, boolean integral) {
    if (parameter == BigDecimal.class || parameter == double.class) {
      return in(Types.wrap(parameter), scalar);
    }
    if (integral && parameter == long.class) {
      return in(Long.class, scalar);
    }
    int precision = planner.caller.context().getPrecision();
    int digits = precision == 0 ? 0 : Math.max(precision, WHOLE_NUMBER_DIGITS);
    Node exact = in(BigDecimal.class, scalar, new MathContext(digits));
    if (exact.fails()) {
      return exact;
    }
    Node number = Callee.method(Counts.class, "whole", BigDecimal.class).call(exact);
    Node asLong = Helpers.toLong(number);
    Node converted =
        parameter == BigInteger.class
            ? number
            : parameter == long.class ? asLong : Helpers.toInt(asLong);
    try {
      return converted.constant ? Node.constant(converted.type, converted.value()) : converted;
    } catch (ArithmeticException e) {
      return planner.fail(Messages.reason(e), e);
    }
  }

  Node in(Class<?> type, Expression scalar) {
    return in(type, scalar, planner.caller.context());
  }

  /** Plans a scalar in a built-in type, where no converter applies and overflow throws. */
  private Node in(Class<?> type, Expression scalar, MathContext context) {
    Site site = planner.site;
    Site checked =
        new Site(
            site.file(), site.line(), scalar, false, WitnessKind.NONE, "", true, site.context());
    CallerContext plain = new CallerContext(planner.caller.siteClass(), null, List.of(), context);
    return new Planner(
            checked, planner.arguments, TypeResolver.ofClass(type, plain), plain, planner.problems)
        .plan(scalar);
  }

  /** Whether no {@code T} takes part; if {@code integral}, also whether it is whole in any type. */
  boolean isScalar(Expression expression, boolean integral) {
    if (expression instanceof Expression.Operand operand) {
      Node argument = planner.arguments[operand.index()];
      return argument.type.isPrimitive() && (!integral || Types.isIntegral(argument.type));
    } else if (expression instanceof Expression.Written written) {
      Literal literal = SiteConversion.tryParse(written.text());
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

  static boolean has(Operator operator, Expression expression) {
    boolean found =
        expression instanceof Expression.Operation operation && operation.operator() == operator;
    for (Expression part : expression.parts()) {
      found |= has(operator, part);
    }
    return found;
  }
}
