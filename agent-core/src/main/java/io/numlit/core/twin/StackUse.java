package io.numlit.core.twin;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Finds the values that an instruction takes from the stack. */
public final class StackUse extends Frame<BasicValue> {
  private int lowest;

  private StackUse(Frame<BasicValue> before) {
    super(before);
    lowest = before.getStackSize();
  }

  /** The values, deepest first. A {@code dup} takes all that it copies or passes over. */
  public static List<BasicValue> takenBy(AbstractInsnNode instruction, Frame<BasicValue> before) {
    StackUse use = new StackUse(before);
    try {
      use.execute(instruction, new BasicInterpreter());
    } catch (AnalyzerException e) {
      throw new IllegalStateException(e);
    }
    return IntStream.range(use.lowest, before.getStackSize()).mapToObj(before::getStack).toList();
  }

  /** The frame before each instruction; null for one that cannot be reached. */
  public static @Nullable Frame<BasicValue>[] frames(
      String owner, MethodNode method, BasicInterpreter interpreter) {
    try {
      return new Analyzer<>(interpreter).analyzeAndComputeMaxs(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public BasicValue pop() {
    BasicValue top = super.pop();
    lowest = Math.min(lowest, getStackSize());
    return top;
  }
}
