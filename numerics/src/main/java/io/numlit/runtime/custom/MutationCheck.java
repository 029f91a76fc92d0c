package io.numlit.runtime.custom;

import io.numlit.LiteralException;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.ops.MutationGuard;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps the operators of a mutable type from changing a value that the program still holds. */
final class MutationCheck {
  /** Among these, every operator that works in place changes one. */
  private static final List<String> TRIALS = List.of("-2.5", "-3", "6");

  private final CustomArithmetic arithmetic;

  /** The results of operators that worked in place on a value which nothing else holds. */
  private final Set<Node> unshared = new HashSet<>();

  MutationCheck(CustomArithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  /**
   * Plans an operator so that no operand is changed unnoticed. It is tried on constants where the
   * type has any, and otherwise watched while it runs.
   *
   * @param operator the operator on the first arguments
   * @param types the operands' types
   * @throws LiteralException if a trial shows that it changes an operand
   */
  Node protect(String name, Node operator, Class<?>[] types, Node[] operands) {
    Node call = Node.with(operator, operands);
    Node state = Readers.visibleState(arithmetic.maker);
    if (state == null) {
      return call;
    }
    String problem = Messages.changesOperand(arithmetic.maker.type, name);
    boolean[] changes = new boolean[operands.length];
    boolean tried = false;
    for (String trial : TRIALS) {
      tried |= tryOn(trial, operator, types, state, changes);
    }
    for (int i = 0; i < operands.length; i++) {
      boolean madeForThisCall = operands[i].constant && !(operands[i] instanceof Node.Constant);
      if (changes[i] && !madeForThisCall && !unshared.contains(operands[i])) {
        throw new LiteralException(problem);
      } else if (changes[i]) {
        unshared.add(call);
      }
    }
    if (tried || operands.length > 2) {
      return call;
    }
    Node second = operands.length == 2 ? operands[1] : Node.constant(null);
    Node guard =
        Node.fold(
            Callee.constructor(MutationGuard.class)
                .call(
                    Node.operation(operator),
                    Node.operation(state),
                    Node.ofBoolean(operands.length == 2 && types[1] == arithmetic.type),
                    Node.constant(problem)));
    return Callee.method(MutationGuard.class, "apply", Object.class, Object.class)
        .call(guard, operands[0], second);
  }

  /** Returns whether the trial could be made, and notes which operands it changed. */
  private boolean tryOn(
      String first, Node operator, Class<?>[] types, Node state, boolean[] changes) {
    Object[] values = new Object[types.length];
    Object[] before = new Object[types.length];
    try {
      for (int i = 0; i < values.length; i++) {
        boolean isValue = types[i] == arithmetic.type;
        values[i] = isValue ? arithmetic.convert(i == 0 ? first : "2") : two(types[i]);
        before[i] = isValue ? state.value(values[i]) : null;
      }
      operator.evaluate(values);
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      changes[i] |= before[i] != null && !before[i].equals(state.value(values[i]));
    }
    return true;
  }

  private static Object two(Class<?> scalar) {
    Class<?> type = scalar == Number.class ? BigDecimal.class : Types.wrap(scalar);
    return BuiltInTypes.conversionOf(type, MathContext.UNLIMITED).fromLong(2);
  }
}
