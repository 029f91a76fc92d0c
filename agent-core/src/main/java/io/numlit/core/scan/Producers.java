package io.numlit.core.scan;

import java.util.Comparator;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Which instructions put each value on a method's stack. */
final class Producers {
  private final InsnList code;
  private final Frame<SourceValue>[] frames;

  Producers(String owner, MethodNode method) {
    code = method.instructions;
    try {
      frames = new CopyAwareAnalyzer().analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalArgumentException("invalid bytecode in " + method.name, e);
    }
  }

  boolean isReachable(AbstractInsnNode instruction) {
    return frames[code.indexOf(instruction)] != null;
  }

  /** The producers, in code order, of the value {@code depth} below the top at {@code consumer}. */
  List<AbstractInsnNode> of(AbstractInsnNode consumer, int depth) {
    Frame<SourceValue> frame = frames[code.indexOf(consumer)];
    return frame.getStack(frame.getStackSize() - 1 - depth).insns.stream()
        .sorted(Comparator.comparingInt(code::indexOf))
        .toList();
  }

  /** The end of the assignment or increment that {@code copy} begins: its store. */
  static AbstractInsnNode storeAfter(AbstractInsnNode copy) {
    AbstractInsnNode at = copy;
    while (!isStore(at.getOpcode())) {
      at = at.getNext();
    }
    return at;
  }

  static boolean isCopy(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.DUP && instruction.getOpcode() <= Opcodes.DUP2_X2;
  }

  private static boolean isStore(int opcode) {
    return (opcode >= Opcodes.ISTORE && opcode <= Opcodes.SASTORE)
        || opcode == Opcodes.PUTFIELD
        || opcode == Opcodes.PUTSTATIC;
  }

  private static final class CopyAwareAnalyzer extends Analyzer<SourceValue> {
    CopyAwareAnalyzer() {
      super(new SourceInterpreter());
    }

    @Override
    protected Frame<SourceValue> newFrame(int locals, int stack) {
      return new CopyAwareFrame(locals, stack);
    }

    @Override
    protected Frame<SourceValue> newFrame(Frame<? extends SourceValue> frame) {
      return newFrame(frame.getLocals(), frame.getMaxStackSize()).init(frame);
    }
  }

  /**
   * Treats a DUP as the producer of both the copy and the original. The value is used twice, so the
   * instructions that computed it must not be taken into a site.
   */
  private static final class CopyAwareFrame extends Frame<SourceValue> {
    private static final SourceValue NARROW = new SourceValue(1);
    private static final SourceValue WIDE = new SourceValue(2);

    CopyAwareFrame(int locals, int stack) {
      super(locals, stack);
    }

    /** Only the stack is of interest, and following variables is slow in a large method. */
    @Override
    public void setLocal(int index, SourceValue value) {
      super.setLocal(index, value.getSize() == 1 ? NARROW : WIDE);
    }

    @Override
    public void execute(AbstractInsnNode instruction, Interpreter<SourceValue> interpreter)
        throws AnalyzerException {
      if (isCopy(instruction)) {
        push(new SourceValue(pop().getSize(), instruction));
      }
      super.execute(instruction, interpreter);
    }
  }
}
