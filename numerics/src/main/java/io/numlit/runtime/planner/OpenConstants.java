package io.numlit.runtime.planner;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.LateConstants;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.WitnessKind;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Plans the constants of an {@link OpenInstance}, which only the running program can compute. */
final class OpenConstants {
  private final Planner planner;
  private final Node maker;

  /** For each part that is no constant, the constants that it certainly needs. */
  private final IdentityHashMap<Node, List<Node>> constantsOf = new IdentityHashMap<>();

  OpenConstants(Planner planner, CustomArithmetic arithmetic) {
    this.planner = planner;
    this.maker =
        Node.fold(
            Callee.constructor(LateConstants.class)
                .call(
                    Node.constant(planner.site.place()),
                    Node.constant(planner.valueClass),
                    Node.operation(arithmetic.planIsFinite()),
                    Node.operation(arithmetic.planIsUnflagged())));
  }

  Node converted(Expression leaf) {
    return OpenInstance.kept(
        Callee.method(LateConstants.class, "convert", Operation.class, String.class)
            .call(maker, Node.operation(planner.leaves.recipe(leaf)), shown(leaf)));
  }

  /** Does what {@link Planner#finish} does. */
  Node finish(Expression part, Node result, Node[] operands) {
    List<Node> constants = new ArrayList<>();
    Node plan = result;
    for (Node operand : operands) {
      constants.addAll(
          operand.constant ? List.of(operand) : constantsOf.getOrDefault(operand, List.of()));
      if (operand.fails()) {
        plan = operand;
        break;
      }
    }
    if (plan.constant) {
      return computed(part, plan, operands);
    }
    constantsOf.put(plan, constants);
    return plan;
  }

  /** A constant without a value is reported before any operator has run. */
  Node afterItsConstants(Node plan) {
    List<Node> constants = constantsOf.getOrDefault(plan, List.of());
    if (constants.isEmpty()) {
      return plan;
    }
    Node[] values = Arrays.copyOf(planner.arguments, planner.arguments.length + 1);
    values[values.length - 1] = OpenInstance.kept(Node.array(constants.toArray(new Node[0])));
    return Node.with(plan, values);
  }

  private Node computed(Expression part, Node result, Node[] operands) {
    if (planner.site.witness() == WitnessKind.TWIN) {
      return OpenInstance.kept(result); // A twin throws what the type throws.
    }
    return OpenInstance.kept(
        Callee.method(LateConstants.class, "compute", Object[].class, Operation.class, String.class)
            .call(maker, Node.array(operands), Node.operation(result), shown(part)));
  }

  /** Any constant may yet fail, so its {@link SecondChance} is planned beside it. */
  Node orSecondChance(Expression part, Node plan, int knownProblems) {
    if (!plan.constant) {
      return plan;
    }
    Node failure = Node.failure(planner.site.place(), "", new ArithmeticException());
    Node other = new SecondChance(planner).plan(part, failure, knownProblems);
    return other.fails()
        ? plan
        : OpenInstance.kept(
            Callee.method(LateConstants.class, "either", Operation.class, Operation.class)
                .call(Node.operation(plan), Node.operation(other)));
  }

  /** Plans a whole number that is computed exactly from {@code operands}, and converted once. */
  Node exactly(Expression part, List<Node> operands) {
    Node[] arguments = new Node[operands.size()];
    Arrays.setAll(arguments, index -> Node.argument(BigInteger.class, index));
    Arithmetic whole = requireNonNull(BuiltInTypes.of(BigInteger.class, MathContext.UNLIMITED));
    Node exact = planner.forPlainNumbers(whole, MathContext.UNLIMITED, arguments).plan(part);
    Node text =
        Callee.method(Object.class, "toString")
            .call(Node.with(exact, operands.toArray(new Node[0])));
    return exact.fails() ? exact : planner.leaves.operand(text);
  }

  private static Node shown(Expression part) {
    return Node.constant(Messages.show(part, 0));
  }
}
