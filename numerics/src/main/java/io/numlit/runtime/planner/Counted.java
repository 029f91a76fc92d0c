package io.numlit.runtime.planner;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans shifts, powers and {@code scalb}, whose second operand may be a plain number. */
final class Counted {
  private final Planner planner;
  private final Arithmetic arithmetic;
  private final PlainNumbers plain;
  private final Expression whole;
  private final String name;
  private final Expression value;
  private final Expression count;

  private Counted(Planner planner, Expression whole, String name) {
    this.planner = planner;
    this.arithmetic = planner.arithmetic;
    this.plain = new PlainNumbers(planner);
    this.whole = whole;
    this.name = name;
    this.value = whole.parts().get(0);
    this.count = whole.parts().get(1);
  }

  /** Whether a function of Math has an overload whose second parameter is of another type. */
  static boolean handles(String function) {
    return function.equals("pow")
        || function.equals("scalb")
        || function.equals("nextAfter")
        || function.equals("unsignedMultiplyExact");
  }

  /** Returns null where the operation is an ordinary one between two values of {@code T}. */
  static @Nullable Node plan(Planner planner, Expression expression, String name) {
    if (expression.parts().size() != 2) {
      return null;
    }
    Counted counted = new Counted(planner, expression, name);
    if (name.equals("pow")) {
      return counted.power((Expression.MathCall) expression);
    } else if (name.equals("nextAfter") || name.equals("unsignedMultiplyExact")) {
      return counted.mixedOverload();
    }
    return name.equals("scalb") || counted.plain.isWhole(counted.count)
        ? counted.byCount(counted.plain.in(Long.class, counted.count))
        : null;
  }

  /**
   * A direction that is a double is not rounded to a float, and an unsigned int keeps its 32 bits.
   */
  private @Nullable Node mixedOverload() {
    Node second = null;
    if (name.equals("nextAfter") && arithmetic.carrier == float.class && plain.isScalar(count)) {
      second = plain.in(Double.class, count);
    } else if (arithmetic.type == Long.class
        && count instanceof Expression.Operand operand
        && planner.arguments[operand.index()].type == int.class) {
      second =
          Callee.method(Integer.class, "toUnsignedLong", int.class)
              .call(planner.arguments[operand.index()]);
    }
    return second == null ? null : planner.combine(whole, planner.plan(value), second);
  }

  private @Nullable Node power(Expression.MathCall call) {
    if (!plain.isScalar(count)) {
      return null;
    }
    Node held = plain.ifHeldExactly(whole);
    if (held != null) {
      return held;
    }
    if (arithmetic.carrier == double.class) {
      return call.library() >= 0 && isJavaInteger(count)
          ? libraryPower(planner.library(call))
          : null;
    }
    boolean takesCounts =
        arithmetic.applyCount(
                name, false, Node.argument(arithmetic.carrier, 0), Node.argument(long.class, 1))
            != null;
    // A shifted exponent may be too wide for a long, and not for T.
    if (takesCounts
        && plain.isWhole(count)
        && !(PlainNumbers.has(Operator.SHIFT_LEFT, count) && takesExponentsOfT())) {
      return byCount(plain.in(Long.class, count));
    }
    if (arithmetic.type == BigDecimal.class) {
      // Rounding the exponent to the site's precision would show in the last digits of the power.
      return count.parts().isEmpty() && !(count instanceof Expression.Written)
          ? null
          : planner.combine(
              whole,
              planner.plan(value),
              plain.as(BigDecimal.class, count, plain.workingContext()));
    }
    if (takesExponentsOfT()) {
      // An exponent such as n * n / 2 divides as T does, but must never wrap.
      return planner.combine(whole, planner.plan(value), planner.planChecked(count));
    }
    Node overload =
        new Scalars(planner, whole, name)
            .firstOverload(
                List.of(BigDecimal.class, Number.class, double.class, float.class), value, count);
    return overload != null || !takesCounts
        ? overload
        : byCount(plain.as(long.class, count, MathContext.UNLIMITED));
  }

  /** A type with fractions that reads an exponent of its own as a count takes only whole ones. */
  private boolean takesExponentsOfT() {
    if (arithmetic.carrier == Object.class && arithmetic instanceof CustomArithmetic custom) {
      return custom.hasMethod(name) || (custom.hasBinary(name) && !custom.accepts("0.5"));
    }
    return arithmetic.type != BigDecimal.class && arithmetic.hasBinary(name);
  }

  /** FastMath has an overload for whole exponents, whose last bit may differ. */
  private @Nullable Node libraryPower(Class<?> library) {
    Callee overload = Callee.find(library, name, double.class, long.class);
    if (overload == null) {
      return null;
    }
    Node base = planner.plan(value);
    Node exponent = plain.in(Long.class, count);
    return planner.finish(whole, overload.call(base, exponent), base, exponent);
  }

  /** Whether Java takes the scalar for an integer, and lifting it changes nothing. */
  private boolean isJavaInteger(Expression scalar) {
    if (scalar instanceof Expression.Written written) {
      String text = written.text();
      return plain.isWhole(scalar)
          && text.indexOf('.') < 0
          && text.indexOf('e') < 0
          && text.indexOf('E') < 0;
    } else if (scalar instanceof Expression.JavaValue java) {
      return java.value() instanceof Integer || java.value() instanceof Long;
    }
    for (Expression part : scalar.parts()) {
      if (!isJavaInteger(part)) {
        return false;
      }
    }
    return plain.isWhole(scalar);
  }

  private Node byCount(Node amount) {
    Node base = planner.plan(value);
    return planner.finish(
        whole,
        arithmetic.applyCount(name, planner.checks(name, base, amount), base, amount),
        base,
        amount);
  }
}
