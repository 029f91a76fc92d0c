package io.numlit.runtime.planner;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds another way for a part without a {@code T} that could not be planned in {@code T}. */
final class SecondChance {
  /** More than any fixed width, and few enough for the text of a literal. */
  private static final int MAX_BITS = 100_000;

  private final Planner planner;
  private final PlainNumbers plain;

  /** The values in T that only the running program can compute, as BigIntegers. */
  private final List<Node> openParts = new ArrayList<>();

  SecondChance(Planner planner) {
    this.planner = planner;
    this.plain = new PlainNumbers(planner);
  }

  /**
   * Returns {@code failure} if there is none. The problems after the first {@code known} are its
   * own.
   */
  Node plan(Expression expression, Node failure, int known) {
    if (!plain.isScalar(expression) || !planner.leaves.conversions.value.isDirect()) {
      return failure;
    }
    int withFailure = planner.problems.size();
    boolean lacksOperator = ((Node.Failure) failure).cause == null;
    Node other = lacksOperator ? null : withoutOverflow(expression);
    // The arguments of FastMath need not be values of T, since they were plain Java once.
    if (other == null
        && (lacksOperator
            || (expression instanceof Expression.MathCall call && call.library() >= 0))) {
      other = withoutFunction(expression);
    }
    if (other == null || other.fails()) {
      planner.forgetProblems(withFailure);
      return failure;
    }
    planner.forgetProblems(known);
    return other;
  }

  /**
   * A function that the type lacks may be computed apart, if that costs none of the type's digits.
   */
  private @Nullable Node withoutFunction(Expression expression) {
    if (!(expression instanceof Expression.MathCall call)
        || planner.arithmetic.type == Ratio.class) {
      return null;
    } else if (plain.isRational(call) && !PlainNumbers.has(Operator.DIVIDE, call)) {
      return plain.convertedOnce(call);
    }
    CustomArithmetic custom = planner.knownCustom();
    if (call.library() < 0
        || planner.arithmetic.carrier == double.class
        || !(PlainNumbers.rounds(call) || (custom != null && custom.isDoublePrecision()))) {
      return null;
    }
    Node number = plain.in(Double.class, call);
    return number.fails() ? number : planner.leaves.operand(number);
  }

  /** Where a step between integer constants overflows, only the result has to fit. */
  private @Nullable Node withoutOverflow(Expression expression) {
    boolean compares =
        expression instanceof Expression.Operation operation && operation.operator().isComparison();
    if (compares
        || !PlainNumbers.isConstant(expression)
        || !planner.arithmetic.isBoundedInteger()) {
      return null;
    }
    Expression widthless = withoutWidth(expression);
    if (widthless != null && planner.open != null && !openParts.isEmpty()) {
      return planner.open.exactly(widthless, openParts);
    }
    Node exact = widthless == null ? null : plain.in(BigInteger.class, widthless);
    if (exact == null || exact.fails() || ((BigInteger) exact.value()).bitLength() > MAX_BITS) {
      return null;
    }
    return planner.plan(new Expression.Written(exact.value().toString()));
  }

  /**
   * Replaces each {@code ~} and {@code >>>}, whose value depends on the width, by its value in T.
   */
  private @Nullable Expression withoutWidth(Expression expression) {
    if (expression instanceof Expression.Operation operation
        && (operation.operator() == Operator.NOT
            || operation.operator() == Operator.UNSIGNED_SHIFT_RIGHT)) {
      return valueInType(operation);
    }
    List<Expression> parts = new ArrayList<>();
    for (Expression part : expression.parts()) {
      Expression replaced = withoutWidth(part);
      if (replaced == null) {
        return null;
      }
      parts.add(replaced);
    }
    if (expression instanceof Expression.MathCall call) {
      return new Expression.MathCall(call.name(), call.library(), parts);
    }
    return expression instanceof Expression.Operation operation
        ? new Expression.Operation(operation.operator(), parts)
        : expression;
  }

  private @Nullable Expression valueInType(Expression.Operation operation) {

    Node value = planner.operation(operation);
    CustomArithmetic custom = planner.knownCustom();
    if (!value.fails() && custom != null) {
      value = custom.members.call("toBigInteger", BigInteger.class, value);
    }
    if (value == null || value.fails()) {
      return null;
    } else if (planner.open == null) {
      return new Expression.Written(value.value().toString());
    }
    openParts.add(value);
    return new Expression.Operand(openParts.size() - 1);
  }
}
