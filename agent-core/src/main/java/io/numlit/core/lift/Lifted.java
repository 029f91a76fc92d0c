package io.numlit.core.lift;

import io.numlit.core.scan.Flow;
import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * A call site's expression, and what must happen to the bytecode to feed it.
 *
 * @param operands the type of each argument of the site, selectors included
 * @param onStack the operands that are on the stack when the site is reached, bottom first
 * @param arms where the other operands leave the stack
 * @param absorbed the instructions that the expression replaces
 * @param values the operands that are values of {@code T}
 * @param using the classes of the annotation's {@code using}, then those such as FastMath
 * @param calls the calls of {@code @AnyNumber} methods that are made in T because they stand here
 * @param widenedFloats the {@code val} calls that get a double where their operand is a float
 */
public record Lifted(
    Expression expression,
    List<Type> operands,
    List<Integer> onStack,
    List<Arm> arms,
    List<AbstractInsnNode> absorbed,
    List<Value> values,
    List<Type> using,
    List<Flow.TwinCall> calls,
    List<Flow.OperandMarker> widenedFloats) {

  /**
   * One arm of a conditional.
   *
   * @param end its last instruction
   * @param selector the operand that says which arm ran
   * @param position what that operand is for this arm
   * @param onStack the operands it leaves on the stack, bottom first
   */
  public record Arm(AbstractInsnNode end, int selector, int position, List<Integer> onStack) {}

  /**
   * A {@code val} or {@code bits} of a {@code T}, with its place among the operands and its call.
   */
  public record Value(
      Syntax.OperandMarker syntax, Flow argument, int operand, AbstractInsnNode call) {}

  /** This expression with the value passed as a plain number of that class, and not as a T. */
  public Lifted withOperandType(Value value, Type type) {
    List<Type> types = new ArrayList<>(operands);
    types.set(value.operand(), type);
    List<Value> others = values.stream().filter(v -> v.operand() != value.operand()).toList();
    return new Lifted(
        expression, types, onStack, arms, absorbed, others, using, calls, widenedFloats);
  }

  /** Whether there is a {@code T}, or an array of them, among the operands, whichever arms run. */
  public boolean alwaysHasValue() {
    return alwaysHasValue(expression);
  }

  private boolean alwaysHasValue(Expression part) {
    if (part instanceof Expression.Operand operand) {
      Type type = operands.get(operand.index());
      return (type.getSort() == Type.ARRAY ? type.getElementType() : type)
          .equals(Type.getType(Object.class));
    }
    return part instanceof Expression.Choice choice
        ? choice.arms().stream().allMatch(this::alwaysHasValue)
        : part.parts().stream().anyMatch(this::alwaysHasValue);
  }

  /** The expression and all its parts. */
  public Stream<Expression> nodes() {
    List<Expression> nodes = new ArrayList<>(List.of(expression));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).parts());
    }
    return nodes.stream();
  }
}
