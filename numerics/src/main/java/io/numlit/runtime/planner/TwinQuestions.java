package io.numlit.runtime.planner;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.TwinFunction;
import io.numlit.runtime.twin.ByComparison;
import io.numlit.runtime.twin.Casts;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Plans what a twin asks about a T and gets a Java answer to: casts, NaN and the total order. */
final class TwinQuestions {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);

  private final Planner planner;
  private final Class<?> carrier;

  TwinQuestions(Planner planner) {
    this.planner = planner;
    this.carrier = planner.arithmetic.carrier;
  }

  Node plan(TwinFunction function, Expression.MathCall call) {
    Node[] operands = planner.planAll(call.arguments());
    for (Node operand : operands) {
      if (operand.fails()) {
        return operand;
      }
    }
    CustomArithmetic custom = planner.knownCustom();
    TwinFunction asked = function == TwinFunction.TO_INT ? TwinFunction.TO_LONG : function;
    Node answer = custom == null ? ofBuiltIn(asked, operands) : ofCustom(asked, custom);
    if (answer == null) {
      return planner.fail(
          Messages.name(planner.valueClass)
              + " lacks the methods that "
              + show(function)
              + " needs; use a type that has an order, isNaN if it has NaN, and add and subtract",
          null);
    }
    answer = custom == null ? answer : Node.with(answer, operands);
    return function == TwinFunction.TO_INT ? Helpers.saturate(answer) : answer;
  }

  private static String show(TwinFunction function) {
    return switch (function) {
      case TO_INT, TO_LONG, LOW_INT -> "a cast to a whole number";
      case ROUND -> "Math.round";
      case COMPARE -> "compare";
      default -> "a test for NaN or infinity";
    };
  }

  private @Nullable Node ofBuiltIn(TwinFunction function, Node[] operands) {
    boolean floating = carrier == double.class || carrier == float.class;
    Callee toLong = Callee.find(Casts.class, "toLong", floating ? double.class : carrier);
    if (toLong == null) {
      return null;
    }
    return switch (function) {
      case IS_NAN -> floating ? ofDouble("isNaN", operands[0]) : always(false, operands);
      case IS_INFINITE -> floating ? ofDouble("isInfinite", operands[0]) : always(false, operands);
      case IS_FINITE -> floating ? ofDouble("isFinite", operands[0]) : always(true, operands);
      case COMPARE ->
          floating
              ? compareDoubles(operands[0], operands[1])
              : planner.arithmetic.compare(operands[0], operands[1], 1);
      case ROUND -> {
        Callee round =
            floating
                ? Callee.method(Math.class, "round", double.class)
                : Callee.find(Casts.class, "round", carrier);
        yield (round != null ? round : toLong).call(operands);
      }
      case LOW_INT ->
          carrier == BigInteger.class || carrier == BigDecimal.class
              ? Callee.method(carrier, "intValue").call(operands)
              : Callee.method(Casts.class, floating ? "lowIntOfCast" : "lowInt", long.class)
                  .call(toLong.call(operands));
      default -> toLong.call(operands);
    };
  }

  /** The operands are still computed, since that may throw. */
  private static Node always(boolean answer, Node[] operands) {
    return Node.with(Node.ofBoolean(answer), operands);
  }

  private static Node ofDouble(String name, Node value) {
    return Callee.method(Double.class, name, double.class).call(value);
  }

  private static Node compareDoubles(Node first, Node second) {
    return Callee.method(Double.class, "compare", double.class, double.class).call(first, second);
  }

  private @Nullable Node ofCustom(TwinFunction function, CustomArithmetic custom) {
    if (function == TwinFunction.IS_NAN
        || function == TwinFunction.IS_INFINITE
        || function == TwinFunction.IS_FINITE) {
      Node isNaN = isNaN(custom);
      Node isInfinite = isNaN == null ? null : isInfinite(custom, isNaN);
      if (function == TwinFunction.IS_FINITE) {
        return isNaN == null || isInfinite == null
            ? null
            : Helpers.not(Helpers.either(isNaN, isInfinite));
      }
      return function == TwinFunction.IS_NAN ? isNaN : isInfinite;
    }
    Node helper = byComparison(custom);
    if (helper == null) {
      return null;
    } else if (function == TwinFunction.COMPARE) {
      return Callee.method(ByComparison.class, "compare", Object.class, Object.class)
          .call(helper, FIRST, SECOND);
    } else if (function == TwinFunction.ROUND) {
      return round(custom, helper);
    }
    Node toLong = Callee.method(ByComparison.class, "toLong", Object.class).call(helper, FIRST);
    return function == TwinFunction.LOW_INT ? lowInt(custom, toLong) : toLong;
  }

  private static @Nullable Node round(CustomArithmetic custom, Node helper) {
    Node add = custom.apply("add", false, FIRST, SECOND);
    Node subtract = custom.apply("subtract", false, FIRST, SECOND);
    return add == null || subtract == null
        ? null
        : Callee.method(ByComparison.class, "round", Object.class, Operation.class, Operation.class)
            .call(helper, FIRST, Node.operation(add), Node.operation(subtract));
  }

  private static Node lowInt(CustomArithmetic custom, Node toLong) {
    Node whole =
        Readers.getter(custom.members, BigInteger.class, FIRST, "toBigInteger", "bigIntegerValue");
    if (whole != null) {
      return Callee.method(BigInteger.class, "intValue").call(whole);
    }
    // In a type that is no wider than a long, the cast has lost nothing.
    boolean narrow =
        !custom.accepts("9223372036854775808") && !custom.accepts("-9223372036854775809");
    return Callee.method(Casts.class, narrow ? "lowInt" : "lowIntOfCast", long.class).call(toLong);
  }

  private @Nullable Node isNaN(CustomArithmetic custom) {
    Node own = custom.members.call("isNaN", boolean.class, FIRST);
    return own != null ? own : byNearestDouble(custom, "isNaN", Double.NaN);
  }

  private @Nullable Node isInfinite(CustomArithmetic custom, Node isNaN) {
    Node own = custom.members.call("isInfinite", boolean.class, FIRST);
    if (own != null) {
      return own;
    }
    // Only infinities and NaN differ from themselves by NaN.
    Node difference = custom.isFloating() ? custom.apply("subtract", false, FIRST, FIRST) : null;
    return difference != null
        ? Helpers.both(Helpers.not(isNaN), Node.with(isNaN, difference))
        : byNearestDouble(custom, "isInfinite", Double.POSITIVE_INFINITY);
  }

  /** For a type that has no method to ask. If it refuses the special number, no value is one. */
  private @Nullable Node byNearestDouble(CustomArithmetic custom, String question, double special) {
    Node converted = planner.leaves.recipe(new Expression.JavaValue(special));
    if (!custom.succeeds("takes ".concat(Double.toString(special)), converted)
        && !TwinRules.wrapsDouble(custom)) {
      return Node.ofBoolean(false);
    }
    Node nearest = TwinRules.wrapsDouble(custom) ? custom.approximate(FIRST) : null;
    return nearest == null ? null : ofDouble(question, nearest);
  }

  /** Plans the type's {@link ByComparison}; null if it has no order. */
  @Nullable Node byComparison(CustomArithmetic custom) {
    Node order = custom.compare(FIRST, SECOND, 1);
    if (order == null) {
      return null;
    }
    Node nearest = custom.approximate(FIRST);
    Node whole = custom.members.call("longValue", long.class, FIRST);
    Node zeroOrder = null;
    if (custom.isFloating()) {
      zeroOrder =
          nearest != null
              ? compareDoubles(nearest, Node.with(nearest, SECOND))
              : custom.members.call("compareTo", int.class, FIRST, SECOND);
    }
    return Node.fold(
        Callee.constructor(ByComparison.class)
            .call(
                Node.operation(order),
                Node.operation(custom.fromLong(FIRST)),
                Node.operation(
                    whole != null && (nearest == null || !custom.accepts("0.5")) ? whole : nearest),
                Node.operation(zeroOrder),
                Node.ofBoolean(TwinRules.wrapsDouble(custom) || custom.isBinary())));
  }
}
