package io.numlit.core.copies;

import io.numlit.core.copies.ValueFlow.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Where a method without a {@code T} parameter gets its values from: the parameters and fields of
 * {@code this} that hold them. They only choose a copy, so a wrong clue costs time and nothing
 * else.
 */
final class Clues {
  private static final int MOST = 4;

  private Clues() {}

  /** Returns parameters, and then instructions that read a field. */
  static List<AbstractInsnNode> of(Unboxing unboxing) {
    ValueFlow flow = unboxing.flow;
    List<Use> pending = new ArrayList<>();
    unboxing.steps.forEach(
        (instruction, step) -> {
          for (int i = 0; i < step.roles().size(); i++) {
            if (step.roles().get(i) != Role.OTHER || step instanceof Step.Call) {
              pending.add(new Use(instruction, i));
            }
          }
        });
    Set<AbstractInsnNode> sources = new HashSet<>();
    while (!pending.isEmpty()) {
      for (AbstractInsnNode origin : flow.origins(pending.remove(pending.size() - 1))) {
        int inputs = sources.add(origin) ? flow.inputCount(origin) : 0;
        for (int i = 0; i < inputs; i++) {
          pending.add(new Use(origin, i));
        }
      }
    }
    Set<String> fields = new HashSet<>();
    return Stream.concat(
            flow.parameters().stream()
                .filter(parameter -> parameter.var > 0 || CopySignature.isStatic(flow.method)),
            Stream.of(flow.method.instructions.toArray())
                .filter(at -> sources.contains(at) && readsOwnObject(flow, at))
                .filter(at -> fields.add(((FieldInsnNode) at).name)))
        .filter(sources::contains)
        .limit(MOST)
        .toList();
  }

  private static boolean readsOwnObject(ValueFlow flow, AbstractInsnNode instruction) {
    return instruction.getOpcode() == Opcodes.GETFIELD
        && Type.getType(((FieldInsnNode) instruction).desc).getSort() >= Type.ARRAY
        && flow.isThis(new Use(instruction, 0));
  }

  static void load(InstructionAdapter code, AbstractInsnNode clue) {
    if (clue instanceof VarInsnNode parameter) {
      code.load(parameter.var, InstructionAdapter.OBJECT_TYPE);
    } else {
      code.load(0, InstructionAdapter.OBJECT_TYPE);
      clue.accept(code);
    }
  }
}
