package io.numlit.runtime.planner;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.twin.ByComparison;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Plans Java's {@code %} of arguments 0 and 1, whichever remainder the type's own method gives. */
final class TwinRemainder {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);

  private final Planner planner;
  private final CustomArithmetic custom;

  TwinRemainder(Planner planner, CustomArithmetic custom) {
    this.planner = planner;
    this.custom = custom;
  }

  /** Returns null if there is no sure way. */
  @Nullable Node plan() {
    Node own = custom.apply(Operator.REMAINDER.methodName(), false, FIRST, SECOND);
    boolean signed = custom.accepts("-5");
    if (own != null && gives(own, 7, 3, 1)) {
      if (gives(own, 5, 3, 2) && (!signed || (gives(own, -5, 3, -2) && gives(own, 5, -3, 2)))) {
        return own;
      }
      // A remainder that is never negative has already lost digits, unless the type is exact.
      boolean nearest = gives(own, 5, 3, -1) && gives(own, -5, 3, 1);
      boolean floored = gives(own, 5, 3, 2) && gives(own, -5, 3, 1) && !custom.accepts("0.5");
      if (nearest || floored) {
        return corrected(own);
      }
    }
    return ofFractions();
  }

  private boolean gives(Node remainder, long dividend, long divisor, long expected) {
    Node differ = custom.differ(FIRST, SECOND);
    try {
      return differ != null
          && differ.value(remainder.value(of(dividend), of(divisor)), of(expected)).equals(0);
    } catch (RuntimeException cannotTell) {
      return false;
    }
  }

  private Object of(long number) {
    return custom.fromLong(Node.constant(long.class, number)).value();
  }

  private @Nullable Node corrected(Node own) {
    TwinQuestions questions = new TwinQuestions(planner);
    Node helper = questions.byComparison(custom);
    Node add = custom.apply("add", false, FIRST, SECOND);
    Node subtract = custom.apply("subtract", false, FIRST, SECOND);
    if (helper == null || add == null || subtract == null) {
      return null;
    }
    return Callee.method(
            ByComparison.class,
            "remainder",
            Object.class,
            Object.class,
            Operation.class,
            Operation.class,
            Operation.class)
        .call(
            helper,
            FIRST,
            SECOND,
            Node.operation(own),
            Node.operation(add),
            Node.operation(subtract));
  }

  /** Fractions are exact, so there the definition serves: a - b * (the whole part of a / b). */
  private @Nullable Node ofFractions() {
    Node[] parts = Readers.ratioParts(custom.members, FIRST);
    Node quotient = custom.apply("divide", false, FIRST, SECOND);
    if (parts == null || quotient == null) {
      return null;
    }
    Node whole = Callee.method(BigInteger.class, "divide", BigInteger.class).call(parts);
    Node product =
        custom.apply("multiply", false, SECOND, Node.with(planner.leaves.operand(whole), quotient));
    return product == null ? null : custom.apply("subtract", false, FIRST, product);
  }
}
