package io.numlit.core.emit;

import io.numlit.core.scan.ControlFlow;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives out the local variables in which the operands of conditional sites wait. Two sites share
 * them unless one runs in the middle of the other.
 */
final class Temporaries {
  /** The instructions during which a site uses its variables, and the first slot after those. */
  private record Use(AbstractInsnNode first, AbstractInsnNode last, int endSlot) {}

  private final MethodNode method;
  private final List<Use> uses = new ArrayList<>();

  private int firstSlot;
  private int endSlot;

  Temporaries(MethodNode method) {
    this.method = method;
  }

  /** The first of {@code size} slots that are free from {@code first} to {@code last}. */
  int reserve(AbstractInsnNode first, AbstractInsnNode last, int size) {
    InsnList code = method.instructions;
    if (method.maxLocals != endSlot) { // The method has variables that are not from here.
      firstSlot = method.maxLocals;
    }
    int slot = firstSlot;
    for (Use other : uses) {
      if (code.indexOf(other.first()) <= code.indexOf(last)
          && code.indexOf(first) <= code.indexOf(other.last())) {
        slot = Math.max(slot, other.endSlot());
      }
    }
    uses.add(new Use(first, last, slot + size));
    method.maxLocals = Math.max(method.maxLocals, slot + size);
    endSlot = method.maxLocals;
    return slot;
  }

  /** The last instruction, up to {@code from}, that every path to {@code from..to} goes through. */
  AbstractInsnNode entryOf(AbstractInsnNode from, AbstractInsnNode to) {
    InsnList code = method.instructions;
    ControlFlow flow = new ControlFlow(method);
    int first = code.indexOf(from);
    int last = code.indexOf(to);
    for (int at = first - 1; at >= 0; at--) {
      for (int target : flow.successors(at)) {
        if (first < target && target <= last) {
          first = at;
        }
      }
    }
    return code.get(first);
  }
}
