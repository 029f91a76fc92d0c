package io.numlit.runtime.planner;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.twin.Casts;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans the functions of {@code Math} that plain code takes for granted, for a type that lacks
 * them.
 */
final class TwinFallbacks {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);
  private static final Expression ONE = new Expression.JavaValue(1L);
  private static final Expression HALF_TURN = new Expression.JavaValue(180L);
  private static final Expression PI = new Expression.MathConstant("PI");

  private final Planner planner;
  private final Expression.MathCall call;
  private final List<Expression> arguments;

  TwinFallbacks(Planner planner, Expression.MathCall call) {
    this.planner = planner;
    this.call = call;
    this.arguments = call.arguments();
  }

  /** Returns null if the type has the function, or if there is no sure way to it. */
  @Nullable Node plan() {
    Arithmetic arithmetic = planner.arithmetic;
    if (arithmetic.carrier.isPrimitive() || arithmetic.type == Ratio.class) {
      return null;
    }
    CustomArithmetic custom = planner.knownCustom();
    Node[] parts = custom == null ? null : Readers.ratioParts(custom.members, FIRST);
    Expression formula = anyType();
    formula = formula == null && parts != null ? exactType() : formula;
    if (formula != null) {
      return isMissing() ? planner.plan(formula) : null;
    }
    Node body = custom == null ? null : byParts(custom, parts);
    if (body == null || !isMissing()) {
      return null;
    }
    Node[] operands = planner.planAll(arguments);
    return planner.finish(call, Node.with(body, operands), operands);
  }

  private boolean isMissing() {
    Arithmetic arithmetic = planner.arithmetic;
    if (call.name().equals("scalb")) {
      return arithmetic.applyCount("scalb", false, FIRST, Node.argument(long.class, 1)) == null;
    }
    Node[] operands = Node.arguments(MethodType.genericMethodType(arguments.size()));
    return arithmetic.apply(call.name(), false, operands) == null;
  }

  private @Nullable Expression anyType() {
    Expression x = arguments.get(0);
    return switch (call.name()) {
      case "incrementExact" -> function("addExact", x, ONE);
      case "decrementExact" -> function("subtractExact", x, ONE);
      // Java multiplies by these quotients too, and their doubles are its constants.
      case "toRadians" -> of(Operator.MULTIPLY, x, of(Operator.DIVIDE, PI, HALF_TURN));
      case "toDegrees" -> of(Operator.MULTIPLY, x, of(Operator.DIVIDE, HALF_TURN, PI));
      default -> null;
    };
  }

  /** These round in between, unless the type is exact. */
  private @Nullable Expression exactType() {
    return switch (call.name()) {
      case "fma" ->
          of(
              Operator.ADD,
              of(Operator.MULTIPLY, arguments.get(0), arguments.get(1)),
              arguments.get(2));
      case "scalb" ->
          of(
              Operator.MULTIPLY,
              arguments.get(0),
              function("pow", new Expression.JavaValue(2L), arguments.get(1)));
      default -> null;
    };
  }

  private @Nullable Node byParts(CustomArithmetic custom, Node @Nullable [] parts) {
    if (parts == null) {
      return null;
    }
    RoundingMode mode =
        switch (call.name()) {
          case "floor" -> RoundingMode.FLOOR;
          case "ceil" -> RoundingMode.CEILING;
          case "rint" -> RoundingMode.HALF_EVEN;
          default -> null;
        };
    if (mode != null) {
      return planner.leaves.operand(
          Callee.method(
                  Casts.class, "whole", BigInteger.class, BigInteger.class, RoundingMode.class)
              .call(parts[0], parts[1], Node.constant(RoundingMode.class, mode)));
    }
    Node sign = Callee.method(Casts.class, "sign", BigInteger.class, BigInteger.class).call(parts);
    Node negated = custom.apply("negate", false, FIRST);
    if (call.name().equals("copySign") && negated != null) {
      Node negative =
          Callee.method(Orders.class, "opposes", int.class, int.class).call(sign, Node.ofInt(1));
      Node ofSecond = Node.with(negative, SECOND);
      return Node.when(Node.when(negative, ofSecond, Helpers.not(ofSecond)), FIRST, negated);
    }
    return call.name().equals("signum") ? planner.leaves.operand(sign) : null;
  }

  private static Expression of(Operator operator, Expression left, Expression right) {
    return new Expression.Operation(operator, List.of(left, right));
  }

  private static Expression function(String name, Expression first, Expression second) {
    return new Expression.MathCall(name, Expression.MathCall.MATH, List.of(first, second));
  }
}
