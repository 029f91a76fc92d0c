package io.numlit.core.scan;

import io.numlit.core.twin.NumberKind;
import io.numlit.runtime.site.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** How the bytecode computes a value on the stack. */
public sealed interface Flow {
  /** The instruction after which the value is on top of the stack. */
  AbstractInsnNode instruction();

  Type type();

  default List<Flow> inputs() {
    return List.of();
  }

  /** The {@code val} and {@code bits} calls that feed this value through arithmetic alone. */
  default List<AbstractInsnNode> operandMarkers() {
    return this instanceof OperandMarker
        ? List.of(instruction())
        : inputs().stream().flatMap(input -> input.operandMarkers().stream()).toList();
  }

  /**
   * The values this one is chosen from, with those of nested conditionals in line.
   *
   * @param skipped told of each promotion that follows a nested conditional
   */
  default List<Flow> arms(Consumer<Promotion> skipped) {
    List<Promotion> promotions = new ArrayList<>();
    Flow core = this;
    while (core instanceof Promotion promotion) {
      promotions.add(promotion);
      core = promotion.input();
    }
    if (!(core instanceof Branches)) {
      return List.of(this);
    }
    promotions.forEach(skipped);
    List<Flow> arms = new ArrayList<>();
    core.inputs().forEach(branch -> arms.addAll(branch.arms(skipped)));
    return arms;
  }

  /** A number or a string from a constant instruction. */
  record Constant(AbstractInsnNode instruction, Type type, Object value) implements Flow {}

  /** A conversion that Java applies without a cast: a widening, or a shift count's narrowing. */
  record Promotion(AbstractInsnNode instruction, Type type, Flow input) implements Flow {
    @Override
    public List<Flow> inputs() {
      return List.of(input);
    }
  }

  /** An arithmetic, bitwise or comparing instruction. */
  record Operation(AbstractInsnNode instruction, Type type, Operator operator, List<Flow> inputs)
      implements Flow {
    public boolean isShift() {
      return FlowReader.isShift(instruction.getOpcode());
    }

    /** Whether this is how {@code ~x} is compiled. */
    public boolean isComplement() {
      return operator == Operator.XOR
          && inputs.get(1) instanceof Constant mask
          && ((Number) mask.value()).longValue() == -1;
    }
  }

  /** A function of one of the classes like {@code Math}. */
  record MathCall(MethodInsnNode instruction, Type type, List<Flow> inputs) implements Flow {}

  /**
   * A call of an {@code @AnyNumber} method.
   *
   * @param inputs its arguments, without the receiver; opaque unless they are of the kind
   */
  record TwinCall(MethodInsnNode instruction, NumberKind kind, List<Flow> inputs) implements Flow {
    @Override
    public Type type() {
      return Type.getReturnType(instruction.desc);
    }

    /** Whether the twin returns a T or an array of them. */
    public boolean givesT() {
      return kind.isIn(type());
    }

    /** The instruction that throws the call's T away, if there is one. */
    public Optional<AbstractInsnNode> discard() {
      return Optional.of(Instructions.next(instruction))
          .filter(
              next ->
                  givesT()
                      && (next.getOpcode() == Opcodes.POP || next.getOpcode() == Opcodes.POP2));
    }

    /** Whether the call is made in T wherever it stands. */
    public boolean hasMarkedArgument() {
      return inputs.stream().anyMatch(input -> !input.operandMarkers().isEmpty());
    }

    @Override
    public List<AbstractInsnNode> operandMarkers() {
      return givesT() ? Flow.super.operandMarkers() : List.of();
    }
  }

  /** What the Eclipse compiler makes of {@code bits(x) & 0L}: it pops the operand and pushes 0. */
  record ZeroMask(AbstractInsnNode instruction, Type type, AbstractInsnNode pop, Flow operand)
      implements Flow {
    @Override
    public List<Flow> inputs() {
      return List.of(operand);
    }
  }

  /** A call of {@code val}, {@code vals} or {@code bits}. */
  record OperandMarker(AbstractInsnNode instruction, Type type, Flow argument) implements Flow {
    public boolean takesValueOfT() {
      return argument.type().equals(Type.getType(Object.class)) || type.getSort() == Type.ARRAY;
    }
  }

  /** One of several values, by the branch taken; in code order. */
  record Branches(Type type, List<Flow> inputs) implements Flow {
    @Override
    public AbstractInsnNode instruction() {
      return inputs.get(inputs.size() - 1).instruction();
    }
  }

  /** Any other value: a variable, an array element, a call, an assignment. */
  record Opaque(AbstractInsnNode instruction, Type type) implements Flow {}
}
