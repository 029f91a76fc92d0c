package io.numlit.core.lift;

import io.numlit.core.lift.KnownInts.Bits;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.ControlFlow;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * The instructions of a method and its lambdas that may run. It follows constant truth values, and
 * so leaves out what a compiler has kept behind a condition such as {@code p & false}.
 */
final class RunningCode {
  private final Set<AbstractInsnNode> running = new HashSet<>();

  RunningCode(Body method) {
    add(method);
  }

  boolean includes(AbstractInsnNode instruction) {
    return running.contains(instruction);
  }

  private void add(Body body) {
    InsnList code = body.method().instructions;
    BitSet reached;
    try {
      reached = reached(body.method());
    } catch (AnalyzerException e) {
      reached = new BitSet();
      reached.set(0, code.size());
    }
    for (int at : reached.stream().toArray()) {
      Body lambda = body.lambdaCreatedBy(code.get(at));
      if (running.add(code.get(at)) && lambda != null) {
        add(lambda);
      }
    }
  }

  private static BitSet reached(MethodNode method) throws AnalyzerException {
    InsnList code = method.instructions;
    ControlFlow flow = new ControlFlow(method);
    KnownInts constants = new KnownInts();
    BitSet handlers = new BitSet();
    method.tryCatchBlocks.forEach(block -> handlers.set(code.indexOf(block.handler)));
    Map<Integer, Frame<Bits>> frames = new HashMap<>(Map.of(0, onEntry(method)));
    BitSet reached = new BitSet();
    BitSet pending = new BitSet();
    pending.set(0);
    for (int at = 0; at >= 0; at = pending.nextSetBit(0)) {
      pending.clear(at);
      reached.set(at);
      AbstractInsnNode instruction = code.get(at);
      Frame<Bits> before = Objects.requireNonNull(frames.get(at));
      Frame<Bits> after = new Frame<>(before);
      if (instruction.getOpcode() >= 0) {
        after.execute(instruction, constants);
      }
      Boolean jumps = jumps(instruction.getOpcode(), before);
      for (int next : flow.successors(at)) {
        boolean caught = handlers.get(next);
        if (caught
            || jumps == null
            || next == (jumps ? code.indexOf(((JumpInsnNode) instruction).label) : at + 1)) {
          Frame<Bits> arriving = caught ? withException(before) : new Frame<>(after);
          Frame<Bits> known = frames.putIfAbsent(next, arriving);
          if (known == null || known.merge(arriving, constants)) {
            pending.set(next);
          }
        }
      }
    }
    return reached;
  }

  private static Frame<Bits> onEntry(MethodNode method) {
    Frame<Bits> frame = new Frame<>(method.maxLocals, method.maxStack);
    for (int slot = 0; slot < method.maxLocals; slot++) {
      frame.setLocal(slot, Bits.ANY);
    }
    return frame;
  }

  private static Frame<Bits> withException(Frame<Bits> before) {
    Frame<Bits> frame = new Frame<>(before);
    frame.clearStack();
    frame.push(Bits.ANY);
    return frame;
  }

  /** Null unless the instruction is a conditional jump that constants decide. */
  private static @Nullable Boolean jumps(int opcode, Frame<Bits> frame) {
    if (opcode < Opcodes.IFEQ || opcode > Opcodes.IF_ICMPLE) {
      return null;
    }
    boolean withZero = opcode < Opcodes.IF_ICMPEQ;
    int top = frame.getStackSize() - 1;
    Bits left = frame.getStack(withZero ? top : top - 1);
    Bits right = withZero ? new Bits(1, 0, 0) : frame.getStack(top);
    if (!left.isKnown() || !right.isKnown()) {
      boolean testsNonZero = opcode <= Opcodes.IFNE && left.surely() != 0;
      return testsNonZero ? (Boolean) (opcode == Opcodes.IFNE) : null;
    }
    int order = Integer.compare(left.surely(), right.surely());
    return switch (opcode) {
      case Opcodes.IFEQ, Opcodes.IF_ICMPEQ -> order == 0;
      case Opcodes.IFNE, Opcodes.IF_ICMPNE -> order != 0;
      case Opcodes.IFLT, Opcodes.IF_ICMPLT -> order < 0;
      case Opcodes.IFGE, Opcodes.IF_ICMPGE -> order >= 0;
      case Opcodes.IFGT, Opcodes.IF_ICMPGT -> order > 0;
      default -> order <= 0;
    };
  }
}
