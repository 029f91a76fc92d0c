package io.numlit.runtime.planner;

import io.numlit.Literal;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.ops.FloatingOperators;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.TwinFunction;
import io.numlit.runtime.twin.Casts;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Plans the parts of a twin's site in which Java's meaning differs from that of {@code lit}. */
final class TwinRules {
  private final Planner planner;
  private final Arithmetic arithmetic;

  private TwinRules(Planner planner) {
    this.planner = planner;
    this.arithmetic = planner.arithmetic;
  }

  /** Returns null for a part that means the same in both. */
  static @Nullable Node plan(Planner planner, Expression expression) {
    TwinRules rules = new TwinRules(planner);
    if (expression instanceof Expression.Operation operation) {
      return rules.operation(operation);
    }
    return expression instanceof Expression.MathCall call ? rules.function(call) : null;
  }

  /**
   * A long such as {@code 0x9E3779B97F4A7C15L} is as written where it fits, and else the negative
   * number that it is to Java. Returns any other constant as it is.
   */
  static Expression fitted(Planner planner, Expression leaf) {
    if (!(leaf instanceof Expression.Written written) || !isBitPattern(written.text())) {
      return leaf;
    }
    int known = planner.problems.size();
    boolean fits = !planner.fails(leaf, planner.constant(leaf));
    planner.forgetProblems(known);
    return fits
        ? leaf
        : new Expression.JavaValue(Literal.parse(written.text()).toBigIntegerExact().longValue());
  }

  private static boolean isBitPattern(String text) {
    String digits = text.toLowerCase(Locale.ROOT).replace("-", "");
    return (digits.startsWith("0x") && !digits.contains("p"))
        || digits.startsWith("0b")
        || digits.startsWith("0o");
  }

  /** Whether a value is one double, also where a converter of the user's makes it. */
  static boolean wrapsDouble(CustomArithmetic custom) {
    List<Class<?>> fields = new ArrayList<>();
    for (Class<?> level = custom.type; level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field.getType());
        }
      }
    }
    return fields.equals(List.of(double.class)) || custom.isDoublePrecision();
  }

  /** Plans a site whose result is no T; null for any other. */
  static @Nullable Node planRoot(Planner planner) {
    Expression root = planner.site.expression();
    TwinFunction function = TwinFunction.calledBy(root);
    if (function == null) {
      return null;
    }
    return switch (function) {
      case OF_FLOAT, AS_IS -> null;
      case CALL -> Node.array(TwinCall.arguments(planner)); // All that a build can check of a call.
      case NEW_ARRAY, TABLE, COPY_OF, CONVERT, CONVERT_INTO ->
          new TwinArrayPlans(planner).plan(function, root.parts());
      default -> new TwinQuestions(planner).plan(function, (Expression.MathCall) root);
    };
  }

  private @Nullable Node operation(Expression.Operation operation) {
    CustomArithmetic custom = planner.knownCustom();
    if (custom == null) {
      return null;
    } else if (operation.operator().isShift()) {
      return isAsWideAsLong(custom) ? shiftOfLong(operation) : null;
    } else if (operation.operator() == Operator.REMAINDER) {
      Node[] operands = planner.planAll(operation.operands());
      Node remainder = new TwinRemainder(planner, custom).plan();
      return remainder == null
          ? planner.fail(
              Messages.name(planner.valueClass)
                  + " has no remainder from which Java's % follows; give it a method remainder that has the sign of the dividend",
              null)
          : planner.finish(operation, Node.with(remainder, operands), operands);
    }
    return custom.hasDerivatives()
            && custom.isDoublePrecision()
            && planner.leaves.conversions.value.isDirect()
        ? withPlainNumber(operation, custom)
        : null;
  }

  private static boolean isAsWideAsLong(CustomArithmetic custom) {
    return custom.accepts("9223372036854775807") && !custom.accepts("18446744073709551616");
  }

  /** A type of 64 bits takes the count as a long does, whatever its own shift would do. */
  private Node shiftOfLong(Expression.Operation shift) {
    Node value = planner.plan(shift.operands().get(0));
    Node count = new PlainNumbers(planner).in(Long.class, shift.operands().get(1));
    Node masked = Callee.method(Casts.class, "countOfLong", long.class).call(count);
    return planner.finish(
        shift,
        arithmetic.applyCount(shift.operator().methodName(), false, value, masked),
        value,
        count);
  }

  /** A plain number has no derivatives, so the type's overload for a double does half the work. */
  private @Nullable Node withPlainNumber(Expression.Operation operation, CustomArithmetic custom) {
    Operator operator = operation.operator();
    boolean commutes = operator == Operator.ADD || operator == Operator.MULTIPLY;
    if (!commutes && operator != Operator.SUBTRACT && operator != Operator.DIVIDE) {
      return null;
    }
    PlainNumbers plain = new PlainNumbers(planner);
    Expression left = operation.operands().get(0);
    Expression right = operation.operands().get(1);
    boolean swapped = !plain.isScalar(right);
    if (swapped && (!plain.isScalar(left) || operator == Operator.DIVIDE)) {
      return null;
    }
    Node value = planner.plan(swapped ? right : left);
    Node number = plain.in(Double.class, swapped ? left : right);
    Node receiver = swapped && !commutes ? custom.apply("negate", false, value) : value;
    String name = swapped && !commutes ? Operator.ADD.methodName() : operator.methodName();
    Node result =
        receiver == null ? null : custom.applyScalar(name, receiver, double.class, number);
    return result == null ? null : planner.finish(operation, result, value, number);
  }

  private @Nullable Node function(Expression.MathCall call) {
    if (TwinFunction.calledBy(call) == TwinFunction.OF_FLOAT) {
      return ofFloat(planner.argument(call.arguments().get(0)));
    } else if (call.name().equals(TwinFunction.WHOLE_POWER)) {
      return planner.function(new Expression.MathCall("pow", call.library(), call.arguments()));
    }
    if (!call.name().equals("pow")) {
      return new TwinFallbacks(planner, call).plan();
    }
    // A whole exponent must not take another way than it does in the plain method.
    CustomArithmetic custom = planner.knownCustom();
    boolean ownPower =
        custom == null
            ? arithmetic.carrier == double.class
            : wrapsDouble(custom) && !custom.hasDerivatives() && custom.hasMethod("pow");
    return ownPower ? planner.combine(call, planner.planAll(call.arguments())) : null;
  }

  /**
   * Java widens a float with all its binary digits, where {@code lit} takes its shortest decimal.
   */
  private Node ofFloat(Node single) {
    CustomArithmetic custom = planner.knownCustom();
    if (custom == null
        ? arithmetic.carrier == double.class || arithmetic.carrier == float.class
        : custom.isDoublePrecision()) {
      return planner.leaves.operand(custom == null ? single : widened(single));
    }
    Node value = Node.argument(double.class, 0);
    Node exact = Callee.method(Casts.class, "exactly", double.class).call(value);
    return Node.with(
        Node.when(
            Callee.method(Casts.class, "isPlainNumber", double.class).call(value),
            planner.leaves.operand(exact),
            planner.leaves.operand(value)),
        widened(single));
  }

  private static Node widened(Node single) {
    return Callee.method(FloatingOperators.class, "toDouble", float.class).call(single);
  }
}
