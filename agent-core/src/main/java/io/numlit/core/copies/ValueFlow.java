package io.numlit.core.copies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Which instructions of a method produce the inputs of which others. The producers of a load are
 * the stores that reach it, and a parameter is a store that is not in the code.
 */
final class ValueFlow {
  /** The input at {@code index} of an instruction. */
  record Use(AbstractInsnNode user, int index) {
    // A record's own equals and hashCode are slow until the JIT has compiled them.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Use use && user.equals(use.user) && index == use.index;
    }

    @Override
    public int hashCode() {
      return user.hashCode() + index;
    }
  }

  final MethodNode method;

  private final Map<Integer, VarInsnNode> parameters = new TreeMap<>();
  private final Map<AbstractInsnNode, List<SourceValue>> inputs = new HashMap<>();
  private final Map<AbstractInsnNode, List<Use>> uses = new HashMap<>();
  private final Map<Use, Set<AbstractInsnNode>> origins = new HashMap<>();
  private final Set<AbstractInsnNode> shuffled = new HashSet<>();
  private final @Nullable Frame<SourceValue>[] frames;

  ValueFlow(String owner, MethodNode method) throws AnalyzerException {
    this.method = method;
    // Replacing the sites has left the method's sizes behind, but its unused variables still count.
    int declared = method.maxLocals;
    this.frames = new Analyzer<>(new Recorder()).analyzeAndComputeMaxs(owner, method);
    method.maxLocals = Math.max(declared, method.maxLocals);
    for (AbstractInsnNode instruction : method.instructions) {
      Frame<SourceValue> frame = frames[method.instructions.indexOf(instruction)];
      int slots = slotsShuffledBy(instruction.getOpcode());
      if (frame != null && slots > 0) {
        inputs.put(instruction, top(frame, slots));
        inputs.get(instruction).forEach(value -> shuffled.addAll(value.insns));
      }
      for (int i = 0; i < inputCount(instruction); i++) {
        Use use = new Use(instruction, i);
        producers(use).forEach(made -> uses.computeIfAbsent(made, k -> new ArrayList<>()).add(use));
      }
    }
  }

  private static int slotsShuffledBy(int opcode) {
    return switch (opcode) {
      case Opcodes.POP, Opcodes.DUP -> 1;
      case Opcodes.POP2, Opcodes.DUP_X1, Opcodes.DUP2, Opcodes.SWAP -> 2;
      case Opcodes.DUP_X2, Opcodes.DUP2_X1 -> 3;
      case Opcodes.DUP2_X2 -> 4;
      default -> 0;
    };
  }

  private static List<SourceValue> top(Frame<SourceValue> frame, int slots) {
    List<SourceValue> values = new ArrayList<>();
    for (int left = slots, at = frame.getStackSize() - 1; left > 0; at--) {
      values.add(0, frame.getStack(at));
      left -= frame.getStack(at).size;
    }
    return values;
  }

  /** The parameters that are objects, with {@code this}, in their order. */
  List<VarInsnNode> parameters() {
    return List.copyOf(parameters.values());
  }

  @SuppressWarnings("ReferenceEquality") // An instruction is equal only to itself.
  boolean isParameter(AbstractInsnNode producer) {
    return producer instanceof VarInsnNode store && parameters.get(store.var) == store;
  }

  boolean isReachable(AbstractInsnNode instruction) {
    return frames[method.instructions.indexOf(instruction)] != null;
  }

  /** The number of values on the stack before a reachable instruction. */
  int depthAt(AbstractInsnNode instruction) {
    return requireNonNull(frames[method.instructions.indexOf(instruction)]).getStackSize();
  }

  int inputCount(AbstractInsnNode instruction) {
    return inputs.getOrDefault(instruction, List.of()).size();
  }

  Set<AbstractInsnNode> producers(Use use) {
    return requireNonNull(inputs.get(use.user())).get(use.index()).insns;
  }

  List<Use> usesOf(AbstractInsnNode producer) {
    return uses.getOrDefault(producer, List.of());
  }

  /** Whether the value goes to this input and no other. */
  boolean isOnlyUse(AbstractInsnNode producer, Use use) {
    List<Use> all = usesOf(producer);
    return all.size() == 1 && all.get(0).equals(use);
  }

  /** Whether the value is duplicated, dropped or moved on the stack. */
  boolean isShuffled(AbstractInsnNode producer) {
    return shuffled.contains(producer);
  }

  /** Whether the instruction hands on its one input: a load, a store or a cast of an object. */
  boolean handsOn(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return (opcode == Opcodes.ALOAD || opcode == Opcodes.ASTORE || opcode == Opcodes.CHECKCAST)
        && inputCount(instruction) == 1;
  }

  /** Whether the instruction hands on nothing but the constant null. */
  boolean storesNull(AbstractInsnNode instruction) {
    return handsOn(instruction)
        && producers(new Use(instruction, 0)).stream()
            .allMatch(made -> made.getOpcode() == Opcodes.ACONST_NULL);
  }

  /** What makes the values of an input, before any loads, stores and casts. */
  Set<AbstractInsnNode> origins(Use use) {
    return origins.computeIfAbsent(use, this::findOrigins);
  }

  private Set<AbstractInsnNode> findOrigins(Use use) {
    Set<AbstractInsnNode> seen = new HashSet<>(producers(use));
    List<AbstractInsnNode> pending = new ArrayList<>(seen);
    while (!pending.isEmpty()) {
      AbstractInsnNode next = pending.remove(pending.size() - 1);
      if (handsOn(next)) {
        for (AbstractInsnNode producer : producers(new Use(next, 0))) {
          if (seen.add(producer)) {
            pending.add(producer);
          }
        }
      }
    }
    seen.removeIf(this::handsOn);
    return seen;
  }

  /** Whether the input is always {@code this}. */
  boolean isThis(Use use) {
    return (method.access & Opcodes.ACC_STATIC) == 0
        && origins(use).equals(Set.of(requireNonNull(parameters.get(0))));
  }

  /** Notes the inputs of each instruction. Its last visit has all their producers. */
  private final class Recorder extends SourceInterpreter {
    Recorder() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      VarInsnNode store = new VarInsnNode(type.getOpcode(Opcodes.ISTORE), local);
      if (store.getOpcode() == Opcodes.ASTORE) {
        parameters.put(local, store);
      }
      return new SourceValue(type.getSize(), store);
    }

    @Override
    public SourceValue newExceptionValue(
        TryCatchBlockNode block, Frame<SourceValue> frame, Type type) {
      return new SourceValue(1, block.handler);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      inputs.put(instruction, List.of(value));
      return super.copyOperation(instruction, value);
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
      inputs.put(instruction, List.of(value));
      return super.unaryOperation(instruction, value);
    }

    @Override
    public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue a, SourceValue b) {
      inputs.put(instruction, List.of(a, b));
      return super.binaryOperation(instruction, a, b);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode instruction, SourceValue a, SourceValue b, SourceValue c) {
      inputs.put(instruction, List.of(a, b, c));
      return super.ternaryOperation(instruction, a, b, c);
    }

    @Override
    public SourceValue naryOperation(
        AbstractInsnNode instruction, List<? extends SourceValue> values) {
      inputs.put(instruction, List.copyOf(values));
      return super.naryOperation(instruction, values);
    }
  }
}
