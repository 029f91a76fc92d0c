package io.numlit.core.scan;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.FLOAT_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.classes.MathClasses;
import io.numlit.core.twin.DeclaredMethod;
import io.numlit.core.twin.NumberKind;
import io.numlit.runtime.site.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Follows values back through a method's arithmetic. */
final class FlowReader {
  private final Producers producers;
  private final Hierarchy hierarchy;
  private final Set<AbstractInsnNode> intComparisons;

  /** {@code intComparisons} are what {@link IntComparisons} has added to the method. */
  FlowReader(Producers producers, Hierarchy hierarchy, Set<AbstractInsnNode> intComparisons) {
    this.producers = producers;
    this.hierarchy = hierarchy;
    this.intComparisons = intComparisons;
  }

  List<Flow> arguments(MethodInsnNode call) {
    return inputs(call, Type.getArgumentTypes(call.desc));
  }

  /** Whether a marker feeds any of the {@code count} ints that the jump takes. */
  boolean takesMarkedInt(AbstractInsnNode jump, int count) {
    return IntStream.range(0, count)
        .anyMatch(depth -> !input(jump, depth, INT_TYPE).operandMarkers().isEmpty());
  }

  /** The flow of a comparison; null for any other instruction. */
  @Nullable Flow comparison(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if ((opcode < Opcodes.LCMP || opcode > Opcodes.DCMPG)
        && !intComparisons.contains(instruction)) {
      return null;
    }
    Type type =
        switch (opcode) {
          case Opcodes.LCMP -> LONG_TYPE;
          case Opcodes.FCMPL, Opcodes.FCMPG -> FLOAT_TYPE;
          case Opcodes.DCMPL, Opcodes.DCMPG -> DOUBLE_TYPE;
          default -> INT_TYPE;
        };
    int jump = Instructions.next(instruction).getOpcode();
    Operator operator;
    if (jump == Opcodes.IFEQ || jump == Opcodes.IFNE) {
      operator = Operator.COMPARE_EQUAL;
    } else if (opcode == Opcodes.FCMPG || opcode == Opcodes.DCMPG) {
      operator = Operator.COMPARE_NAN_GREATER;
    } else {
      operator = Operator.COMPARE_NAN_LESS;
    }
    return new Flow.Operation(instruction, INT_TYPE, operator, inputs(instruction, type, type));
  }

  /** The flow of a call of an {@code @AnyNumber} method; null for any other instruction. */
  @Nullable Flow twinCall(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode call) || Instructions.isMarker(call)) {
      return null;
    }
    NumberKind kind = DeclaredMethod.kindOf(call, hierarchy).orElse(null);
    if (kind == null) {
      return null;
    }
    Type[] types = Type.getArgumentTypes(call.desc);
    List<Flow> arguments = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      arguments.add(
          kind.isIn(types[i])
              ? input(call, types.length - 1 - i, types[i])
              : new Flow.Opaque(call, types[i]));
    }
    return new Flow.TwinCall(call, kind, arguments);
  }

  /** The arithmetic whose result the instruction throws away; null if it does not. */
  @Nullable Flow discarded(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if ((opcode != Opcodes.POP && opcode != Opcodes.POP2) || isZeroMask(instruction)) {
      return null;
    }
    AbstractInsnNode producer = Instructions.previous(instruction);
    // Compilers keep only what can throw, so the last step is a call or a division.
    boolean arithmetic =
        (producer instanceof MethodInsnNode call
                && (Instructions.isOperandMarker(call)
                    || MathClasses.isFunction(call.owner, call.desc)))
            || (producer != null && operator(producer.getOpcode()) != null);
    Flow flow =
        arithmetic ? input(instruction, 0, opcode == Opcodes.POP ? INT_TYPE : LONG_TYPE) : null;
    // A call in T is refused if nothing takes its result.
    return flow == null || hasTwinCall(flow) ? null : flow;
  }

  private static boolean hasTwinCall(Flow flow) {
    return flow instanceof Flow.TwinCall
        || flow.inputs().stream().anyMatch(FlowReader::hasTwinCall);
  }

  private static boolean isZeroMask(AbstractInsnNode pop) {
    return pop.getOpcode() == Opcodes.POP2
        && Instructions.next(pop).getOpcode() == Opcodes.LCONST_0
        && Instructions.previous(pop) instanceof MethodInsnNode call
        && Instructions.isMarker(call)
        && call.name.equals("bits");
  }

  private List<Flow> inputs(AbstractInsnNode consumer, Type... types) {
    List<Flow> inputs = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      inputs.add(input(consumer, types.length - 1 - i, types[i]));
    }
    return inputs;
  }

  private Flow input(AbstractInsnNode consumer, int depth, Type type) {
    List<Flow> arms = new ArrayList<>();
    for (AbstractInsnNode producer : producers.of(consumer, depth)) {
      boolean narrowedCount =
          producer.getOpcode() == Opcodes.L2I && depth == 0 && isShift(consumer.getOpcode());
      arms.add(narrowedCount ? promotion(producer, LONG_TYPE, type) : read(producer, type));
    }
    return arms.size() == 1 ? arms.get(0) : new Flow.Branches(type, arms);
  }

  private Flow read(AbstractInsnNode producer, Type type) {
    Object constant = Instructions.constant(producer);
    AbstractInsnNode before = Instructions.previous(producer);
    if (before != null && isZeroMask(before)) {
      return new Flow.ZeroMask(producer, type, before, input(before, 0, LONG_TYPE));
    } else if (constant != null) {
      return new Flow.Constant(producer, type, constant);
    } else if (producer instanceof MethodInsnNode call) {
      return call(call, type);
    } else if (Producers.isCopy(producer) && type.getSort() < Type.ARRAY) {
      return new Flow.Opaque(Producers.storeAfter(producer), type);
    }
    return switch (producer.getOpcode()) {
      case Opcodes.I2L, Opcodes.I2F, Opcodes.I2D -> promotion(producer, INT_TYPE, type);
      case Opcodes.L2F, Opcodes.L2D -> promotion(producer, LONG_TYPE, type);
      case Opcodes.F2D -> promotion(producer, FLOAT_TYPE, type);
      default -> operation(producer, type);
    };
  }

  private Flow promotion(AbstractInsnNode producer, Type from, Type to) {
    return new Flow.Promotion(producer, to, input(producer, 0, from));
  }

  private Flow call(MethodInsnNode call, Type type) {
    if (Instructions.isOperandMarker(call)) {
      return new Flow.OperandMarker(call, type, arguments(call).get(0));
    }
    if (MathClasses.isFunction(call.owner, call.desc)) {
      return new Flow.MathCall(call, type, arguments(call));
    }
    return Objects.requireNonNullElse(twinCall(call), new Flow.Opaque(call, type));
  }

  private Flow operation(AbstractInsnNode producer, Type type) {
    Operator operator = operator(producer.getOpcode());
    if (operator == null) {
      return new Flow.Opaque(producer, type);
    }
    Type own = type.getSort() < Type.INT ? INT_TYPE : type;
    List<Flow> inputs =
        operator == Operator.NEGATE
            ? inputs(producer, own)
            : inputs(producer, own, isShift(producer.getOpcode()) ? INT_TYPE : own);
    return new Flow.Operation(producer, type, operator, inputs);
  }

  static boolean isShift(int opcode) {
    return opcode >= Opcodes.ISHL && opcode <= Opcodes.LUSHR;
  }

  private static @Nullable Operator operator(int opcode) {
    return switch (opcode) {
      case Opcodes.IADD, Opcodes.LADD, Opcodes.FADD, Opcodes.DADD -> Operator.ADD;
      case Opcodes.ISUB, Opcodes.LSUB, Opcodes.FSUB, Opcodes.DSUB -> Operator.SUBTRACT;
      case Opcodes.IMUL, Opcodes.LMUL, Opcodes.FMUL, Opcodes.DMUL -> Operator.MULTIPLY;
      case Opcodes.IDIV, Opcodes.LDIV, Opcodes.FDIV, Opcodes.DDIV -> Operator.DIVIDE;
      case Opcodes.IREM, Opcodes.LREM, Opcodes.FREM, Opcodes.DREM -> Operator.REMAINDER;
      case Opcodes.INEG, Opcodes.LNEG, Opcodes.FNEG, Opcodes.DNEG -> Operator.NEGATE;
      case Opcodes.ISHL, Opcodes.LSHL -> Operator.SHIFT_LEFT;
      case Opcodes.ISHR, Opcodes.LSHR -> Operator.SHIFT_RIGHT;
      case Opcodes.IUSHR, Opcodes.LUSHR -> Operator.UNSIGNED_SHIFT_RIGHT;
      case Opcodes.IAND, Opcodes.LAND -> Operator.AND;
      case Opcodes.IOR, Opcodes.LOR -> Operator.OR;
      case Opcodes.IXOR, Opcodes.LXOR -> Operator.XOR;
      default -> null;
    };
  }
}
