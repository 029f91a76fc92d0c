package io.numlit.core.witness;

import io.numlit.core.source.SourceScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds a local variable of the source in the bytecode of one method or lambda. */
final class LocalVariables {
  // Stands for the store that is missing, on a path that assigns nothing to a slot.
  private static final AbstractInsnNode NO_STORE = new InsnNode(Opcodes.NOP);

  private final MethodNode method;
  private final @Nullable Frame<SourceValue>[] frames;

  LocalVariables(String owner, MethodNode method) {
    this.method = method;
    SourceInterpreter interpreter =
        new SourceInterpreter(Opcodes.ASM9) {
          @Override
          public SourceValue newEmptyValue(int slot) {
            return new SourceValue(1, NO_STORE);
          }
        };
    try {
      frames = new Analyzer<>(interpreter).analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The variable's slot, if every path to {@code at} assigns it something other than null. */
  Optional<Integer> assignedSlot(SourceScope.Local variable, AbstractInsnNode at) {
    Frame<SourceValue> frame = frames[indexOf(at)];
    if (frame == null) {
      return Optional.empty();
    }
    List<VarInsnNode> stores = storesByLines(variable);
    return slotInTable(variable.name(), at)
        .or(
            () ->
                stores.stream()
                    .map(store -> store.var)
                    .filter(slot -> stores.containsAll(frame.getLocal(slot).insns))
                    .findFirst())
        .filter(slot -> frame.getLocal(slot).insns.stream().allMatch(this::storesAnObject));
  }

  private Optional<Integer> slotInTable(String name, AbstractInsnNode at) {
    return Stream.ofNullable(method.localVariables)
        .flatMap(List::stream)
        .filter(entry -> entry.name.equals(name))
        .filter(entry -> indexOf(entry.start) < indexOf(at) && indexOf(at) < indexOf(entry.end))
        .map(entry -> entry.index)
        .findFirst();
  }

  /** A store counts only if its lines have exactly as many stores as the source has there. */
  private List<VarInsnNode> storesByLines(SourceScope.Local variable) {
    List<VarInsnNode> found = new ArrayList<>();
    for (SourceScope.Store store : variable.stores()) {
      List<VarInsnNode> onLines = new ArrayList<>();
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction.getOpcode() == Opcodes.ASTORE
            && store.firstLine() <= line
            && line <= store.lastLine()) {
          onLines.add((VarInsnNode) instruction);
        }
      }
      if (onLines.size() == store.count()) {
        found.add(onLines.get(store.position()));
      }
    }
    return found;
  }

  private boolean storesAnObject(AbstractInsnNode store) {
    Frame<SourceValue> frame = store.getOpcode() == Opcodes.ASTORE ? frames[indexOf(store)] : null;
    return frame != null
        && frame.getStack(frame.getStackSize() - 1).insns.stream()
            .noneMatch(producer -> producer.getOpcode() == Opcodes.ACONST_NULL);
  }

  private int indexOf(AbstractInsnNode instruction) {
    return method.instructions.indexOf(instruction);
  }
}
