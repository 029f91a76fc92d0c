package io.numlit.runtime.planner;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps plain numbers from being differentiated. At a singular point, as in {@code Math.acos(-1)}
 * or the exponent of a negative base, their zero derivative times infinity would be NaN.
 */
final class Derivatives {
  private Derivatives() {}

  /** Returns null where the function is an ordinary one of values of {@code T}. */
  static @Nullable Node plan(Planner planner, Expression.MathCall call) {
    CustomArithmetic custom = planner.knownCustom();
    if (custom == null
        || !custom.hasDerivatives()
        || !custom.isFloating()
        || !planner.leaves.conversions.value.isDirect()) {
      return null;
    }
    PlainNumbers plain = new PlainNumbers(planner);
    if (custom.isDoublePrecision()
        && plain.isScalar(call)
        && !PlainNumbers.has(Operator.REMAINDER, call)) {
      Node number = plain.in(Double.class, call);
      return number.fails() ? number : planner.finish(call, custom.widen(number), number);
    }
    List<Expression> parts = call.parts();
    if (!call.name().equals("pow")
        || !plain.isScalar(parts.get(1))
        || plain.isWhole(parts.get(1))) {
      return null;
    }
    return custom.isDoublePrecision()
        ? new Scalars(planner, call, "pow")
            .firstOverload(List.of(double.class), parts.get(0), parts.get(1))
        : wholeIfPossible(planner, custom, call);
  }

  /** The exponent keeps all its digits, and is used as a count whenever it turns out to be one. */
  private static @Nullable Node wholeIfPossible(
      Planner planner, CustomArithmetic custom, Expression.MathCall call) {
    Node base = Node.argument(0);
    Node exponent = Node.argument(1);
    Node rough = custom.approximate(exponent);
    Node general = custom.apply("pow", false, base, exponent);
    if (rough == null || general == null) {
      return null;
    }
    Node count = Callee.method(Counts.class, "truncate", double.class).call(rough);
    Node counted = custom.applyCount("pow", false, base, count);
    Node rest = custom.differ(exponent, custom.fromLong(count));
    if (counted == null || rest == null) {
      return null;
    }
    Node isCount =
        Helpers.both(
            Callee.method(Counts.class, "isInt", double.class).call(rough), Helpers.isZero(rest));
    Node[] operands = {
      planner.plan(call.arguments().get(0)), planner.plan(call.arguments().get(1))
    };
    return planner.finish(
        call, Node.with(Node.when(isCount, counted, general), operands), operands);
  }
}
