package io.numlit.runtime.planner;

import io.numlit.Literal;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans operators with a plain number that is not, or need not be, a {@code T}: the factor of a
 * duration, a vector or an amount, a rate with more places than a price, and zero as a bound.
 */
final class Scalars {
  private static final List<Class<?>> DECIMALS = List.of(BigDecimal.class, Number.class);
  private static final List<Class<?>> WHOLE = List.of(long.class, int.class, BigInteger.class);
  private static final List<Class<?>> BINARY = List.of(double.class, float.class);

  private final Planner planner;
  private final Arithmetic arithmetic;
  private final PlainNumbers plain;
  private final Expression whole;
  private final String name;
  private final Expression left;
  private final Expression right;

  Scalars(Planner planner, Expression whole, String name) {
    this.planner = planner;
    this.arithmetic = planner.arithmetic;
    this.plain = new PlainNumbers(planner);
    this.whole = whole;
    this.name = name;
    this.left = whole.parts().get(0);
    this.right = whole.parts().get(1);
  }

  /** Returns null where the operation is an ordinary one between two values of {@code T}. */
  static @Nullable Node plan(Planner planner, Expression expression, String name) {
    if (expression.parts().size() != 2) {
      return null;
    }
    Scalars scalars = new Scalars(planner, expression, name);
    boolean compares = name.equals("compareTo") || name.equals("min") || name.equals("max");
    return compares ? scalars.againstZero() : scalars.arithmetic();
  }

  /** An amount has no zero without a currency, but {@code x - x} is the one that goes with it. */
  private @Nullable Node againstZero() {
    CustomArithmetic custom = planner.knownCustom();
    boolean zeroIsRight = isZero(right);
    if (custom == null || zeroIsRight == isZero(left) || custom.accepts("0")) {
      return null;
    }
    Node value = Node.argument(0);
    Node zero = custom.isUndeclared() ? custom.apply("subtract", false, value, value) : null;
    if (zero == null) {
      return null;
    }
    Node operand = planner.plan(zeroIsRight ? left : right);
    Node body =
        zeroIsRight ? planner.combine(whole, value, zero) : planner.combine(whole, zero, value);
    return body.fails() ? body : planner.finish(whole, Node.with(body, operand), operand);
  }

  private boolean isZero(Expression side) {
    return side instanceof Expression.Written written
        && plain.isWhole(side)
        && Literal.parse(written.text()).numerator().signum() == 0;
  }

  private @Nullable Node arithmetic() {
    boolean additive = name.equals("add") || name.equals("subtract");
    boolean commutes = name.equals("multiply") || name.equals("add");
    boolean swapped =
        commutes
            && plain.isScalar(left)
            && (!plain.isScalar(right) || (plain.isWhole(left) && !plain.isWhole(right)));
    Expression value = swapped ? right : left;
    Expression scalar = swapped ? left : right;
    if (!arithmetic.hasBinary(name)) {
      Node found = plain.isScalar(scalar) ? overloaded(value, scalar) : null;
      return found != null ? found : roundedBetweenValues();
    }
    CustomArithmetic custom = planner.knownCustom();
    if (custom == null
        || !(plain.isScalar(left) || plain.isScalar(right))
        || !custom.isUndeclared()) {
      return null;
    }
    boolean scaled = plain.isScalar(scalar) && !plain.isScalar(value);
    if (custom.takesNoNumbers()) {
      // A type with suffixes wants a unit on whatever is added to it.
      return scaled && !(additive && planner.leaves.conversions.hasConverters())
          ? overloaded(value, scalar)
          : null;
    }
    Node held = plain.ifHeldExactly(whole);
    if (held != null) {
      return held;
    }
    boolean scales = name.equals("multiply") || name.equals("divide") || name.equals("remainder");
    if (!scales) {
      return null;
    }
    Node exactly =
        scaled
                && (planner.open == null || has(BigDecimal.class) || has(Number.class))
                && !fitsType(custom, scalar)
            ? firstOverload(DECIMALS, value, scalar)
            : null;
    return exactly != null || !custom.isFixedPoint() ? exactly : withExactFactors();
  }

  /**
   * Whether converting the scalar is known to lose nothing, or to round only as a floating type.
   */
  private boolean fitsType(CustomArithmetic custom, Expression scalar) {
    if (!plain.isWhole(scalar) && has(BigDecimal.class) && !custom.accepts("0.5")) {
      // An amount in whole yen would make 0 of 8 / 100, though its overload takes such rates.
      return false;
    } else if (!PlainNumbers.isConstant(scalar)) {
      return plain.isWhole(scalar) || !custom.isFixedPoint();
    }
    int known = planner.problems.size();
    boolean fits =
        !planner.fails(scalar, custom.isFixedPoint() ? factor(scalar) : planner.plan(scalar));
    planner.forgetProblems(known);
    return fits;
  }

  /** A fixed-point type would round a factor such as {@code 8.25 / 100} before it is applied. */
  private @Nullable Node withExactFactors() {
    if (!isComputed(left) && !isComputed(right)) {
      return null;
    } else if (name.equals("multiply") && plain.isScalar(whole)) {
      return plain.convertedOnce(whole);
    }
    return planner.combine(whole, factor(left), factor(right));
  }

  private boolean isComputed(Expression side) {
    return !side.parts().isEmpty()
        && plain.isScalar(side)
        && !plain.isWhole(side)
        && plain.isRational(side);
  }

  private Node factor(Expression side) {
    return isComputed(side) ? plain.convertedOnce(side) : planner.plan(side);
  }

  /** Plans the most exact overload. One for whole numbers refuses a fraction, and never cuts it. */
  @Nullable Node overloaded(Expression value, Expression scalar) {
    Node found = null;
    if (plain.isWhole(scalar)) {
      // A computed number may outgrow a long, so for one the unbounded overloads come first.
      found =
          firstOverload(
              scalar.parts().isEmpty() && !isBig(scalar) ? List.of(long.class) : List.of(),
              value,
              scalar);
      found =
          found != null
              ? found
              : firstOverload(
                  List.of(BigInteger.class, BigDecimal.class, Number.class, long.class, int.class),
                  value,
                  scalar);
    }
    found = found != null ? found : firstOverload(DECIMALS, value, scalar);
    boolean rounds = planner.site.roundingGiven();
    found =
        found != null || !rounds
            ? found
            : roundedOverload(List.of(BigDecimal.class), value, scalar);
    found = found != null ? found : firstOverload(BINARY, value, scalar);
    found =
        found != null || !rounds
            ? found
            : roundedOverload(List.of(double.class, long.class, int.class), value, scalar);
    if (found != null) {
      return found;
    }
    int known = planner.problems.size();
    found = firstOverload(WHOLE, value, scalar);
    if ((found == null || found.fails())
        && takesRoundingMode(List.of(BigDecimal.class, double.class, long.class, int.class))) {
      planner.forgetProblems(known);
      return needsRounding();
    }
    return found;
  }

  private boolean isBig(Expression scalar) {
    return scalar instanceof Expression.Operand operand
        && !planner.arguments[operand.index()].type.isPrimitive();
  }

  @Nullable Node firstOverload(List<Class<?>> parameters, Expression value, Expression scalar) {
    for (Class<?> parameter : parameters) {
      if (has(parameter)) {
        Node receiver = planner.plan(value);
        Node operand = plain.as(parameter, scalar, endlessRounding());
        return planner.finish(
            whole, arithmetic.applyScalar(name, receiver, parameter, operand), receiver, operand);
      }
    }
    return null;
  }

  private boolean has(Class<?> parameter) {
    return arithmetic.applyScalar(name, Node.argument(0), parameter, Node.argument(parameter, 1))
        != null;
  }

  /** A type that takes a double accepts a rounded factor, and gets more digits than a double's. */
  private MathContext endlessRounding() {
    MathContext context = planner.caller.context();
    return context.getPrecision() == 0
            && (has(double.class) || takesRoundingMode(List.of(double.class)))
        ? MathContext.DECIMAL128
        : context;
  }

  private boolean takesRoundingMode(List<Class<?>> parameters) {
    for (Class<?> parameter : parameters) {
      if (arithmetic.applyRounded(
              name,
              Node.argument(0),
              parameter,
              Node.argument(parameter, 1),
              RoundingMode.HALF_EVEN)
          != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Node roundedOverload(
      List<Class<?>> parameters, Expression value, Expression scalar) {
    for (Class<?> parameter : parameters) {
      if (takesRoundingMode(List.of(parameter))) {
        return rounded(
            planner.plan(value), parameter, plain.as(parameter, scalar, endlessRounding()));
      }
    }
    return null;
  }

  private @Nullable Node roundedBetweenValues() {
    if (!takesRoundingMode(List.of(arithmetic.type))) {
      return null;
    }
    return planner.site.roundingGiven()
        ? rounded(planner.plan(left), arithmetic.type, planner.plan(right))
        : needsRounding();
  }

  private Node rounded(Node receiver, Class<?> parameter, Node operand) {
    RoundingMode mode = planner.site.context().getRoundingMode();
    return planner.finish(
        whole,
        arithmetic.applyRounded(name, receiver, parameter, operand, mode),
        receiver,
        operand);
  }

  private Node needsRounding() {
    return planner.fail(
        Messages.name(arithmetic.type)
            + " needs a rounding mode to "
            + name
            + "; set rounding in @NumericLiterals",
        null);
  }
}
