package io.numlit.runtime.planner;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.twin.ByComparison;
import java.math.BigInteger;
import java.util.Arrays;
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
    Node differ = custom.differ(FIRST, SECOND);
    if (own != null && differ != null) {
      Node test = Helpers.isZero(Node.with(differ, own, Node.argument(2)));
      if (gives(test, 7, 3, 1, 5, 3, 2)
          && (!custom.accepts("-5") || gives(test, -5, 3, -2, 5, -3, 2))) {
        return own;
      }
      boolean nearest = gives(test, 7, 3, 1, 5, 3, -1, -5, 3, 1);
      // A remainder that is never negative has already lost digits, unless the type is exact.
      if (nearest || (gives(test, 7, 3, 1, 5, 3, 2, -5, 3, 1) && !custom.accepts("0.5"))) {
        return corrected(own);
      }
    }
    return ofFractions();
  }

  /**
   * The numbers are rows of a dividend, a divisor and their remainder, which {@code test} takes.
   */
  private boolean gives(Node test, long... rows) {
    Node all = Node.ofBoolean(true);
    for (int i = 0; i < rows.length; i += 3) {
      all = Helpers.both(all, Node.with(test, of(rows[i]), of(rows[i + 1]), of(rows[i + 2])));
    }
    return custom.holds("remainders ".concat(Arrays.toString(rows)), all);
  }

  private Node of(long number) {
    return custom.fromLong(Node.constant(long.class, number));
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
