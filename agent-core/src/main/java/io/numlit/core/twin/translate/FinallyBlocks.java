package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.scan.Instructions;
import io.numlit.core.twin.TwinFindings;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Refuses a finally block that can drop the exception on its way, which may be one of T's own. */
final class FinallyBlocks {
  private FinallyBlocks() {}

  static void check(MethodNode method, TwinFindings findings) {
    method.tryCatchBlocks.stream()
        .filter(block -> block.type == null && !alwaysRethrows(block.handler))
        // The first instruction only puts the exception aside.
        .map(block -> Instructions.line(Instructions.next(Instructions.next(block.handler))))
        .distinct()
        .forEach(
            line ->
                findings.error(
                    line,
                    "this finally block would hide an exception that only T throws; move its return, break, continue or throw after the try statement"));
  }

  /** Whether the handler comes to its rethrow with no return, and no jump that leads outside. */
  private static boolean alwaysRethrows(LabelNode handler) {
    Set<AbstractInsnNode> inside = new HashSet<>();
    Set<LabelNode> targets = new HashSet<>();
    int previous = NOP;
    for (AbstractInsnNode at = handler; at != null; at = at.getNext()) {
      int opcode = at.getOpcode();
      inside.add(at);
      if (at instanceof JumpInsnNode jump) {
        targets.add(jump.label);
      } else if (at instanceof TableSwitchInsnNode table) {
        targets.addAll(table.labels);
        targets.add(table.dflt);
      } else if (at instanceof LookupSwitchInsnNode lookup) {
        targets.addAll(lookup.labels);
        targets.add(lookup.dflt);
      } else if (opcode >= IRETURN && opcode <= RETURN) {
        return false;
      } else if (opcode == ATHROW
          && (previous == ALOAD || previous == MONITOREXIT)
          && inside.containsAll(targets)) {
        return true;
      }
      previous = opcode < 0 ? previous : opcode;
    }
    return false;
  }
}
