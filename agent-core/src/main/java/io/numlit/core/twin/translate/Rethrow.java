package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.scan.ControlFlow;
import io.numlit.core.scan.Instructions;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A handler that puts its exception in a variable, runs some code, reads the variable again and
 * throws. That code has no return, and no jump that leads outside.
 *
 * @param inside all that follows the store, up to the throw
 * @param end the throw
 */
record Rethrow(VarInsnNode store, Set<AbstractInsnNode> inside, AbstractInsnNode end) {
  static Optional<Rethrow> at(LabelNode handler) {
    if (!(Instructions.next(handler) instanceof VarInsnNode store) || store.getOpcode() != ASTORE) {
      return Optional.empty();
    }

    Set<AbstractInsnNode> inside = new HashSet<>();
    Set<LabelNode> targets = new HashSet<>();
    boolean reloaded = false;
    for (AbstractInsnNode at = store.getNext(); at != null; at = at.getNext()) {
      int opcode = at.getOpcode();
      boolean usesSlot = at instanceof VarInsnNode variable && variable.var == store.var;
      // Past the end of the handler, the slot may serve another variable.
      if ((opcode >= IRETURN && opcode <= RETURN) || (usesSlot && opcode != ALOAD)) {
        break;
      }

      inside.add(at);
      targets.addAll(ControlFlow.targets(at));
      reloaded |= usesSlot;
      if (reloaded && opcode == ATHROW && inside.containsAll(targets)) {
        return Optional.of(new Rethrow(store, inside, at));
      }
    }
    return Optional.empty();
  }

  boolean calls(String methodName) {
    return inside.stream()
        .anyMatch(at -> at instanceof MethodInsnNode call && call.name.equals(methodName));
  }
}
