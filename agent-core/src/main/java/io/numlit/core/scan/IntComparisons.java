package io.numlit.core.scan;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.classes.MathClasses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * In {@code Math.floorMod(bits(n), 7) == 3} Java compares two ints, and does so in the jump itself.
 * A site needs an instruction of its own to replace, as a comparison of longs has.
 */
final class IntComparisons {
  private IntComparisons() {}

  /**
   * Splits each such jump into a subtraction and a jump on its sign, and returns the subtractions.
   * They never run: a class in which a marker is not replaced is not written.
   */
  static Set<AbstractInsnNode> separate(String owner, MethodNode method, Hierarchy hierarchy) {
    if (!hasIntFunction(method)) {
      return Set.of();
    }

    Producers producers = new Producers(owner, method);
    FlowReader reader = new FlowReader(producers, hierarchy, Set.of());
    List<JumpInsnNode> jumps = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      int opcode = instruction.getOpcode();
      if (opcode >= IFEQ
          && opcode <= IF_ICMPLE
          && producers.isReachable(instruction)
          && reader.takesMarkedInt(instruction, opcode >= IF_ICMPEQ ? 2 : 1)) {
        jumps.add((JumpInsnNode) instruction);
      }
    }

    Set<AbstractInsnNode> subtractions = new HashSet<>();
    for (JumpInsnNode jump : jumps) {
      if (jump.getOpcode() >= IF_ICMPEQ) {
        jump.setOpcode(jump.getOpcode() - IF_ICMPEQ + IFEQ);
      } else {
        method.instructions.insertBefore(jump, new InsnNode(ICONST_0));
      }
      method.instructions.insertBefore(jump, new InsnNode(ISUB));
      subtractions.add(jump.getPrevious());
    }
    method.maxStack++;
    return subtractions;
  }

  /** The markers give longs and doubles, so only a function can make an int of one. */
  private static boolean hasIntFunction(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call
          && call.desc.endsWith(")I")
          && MathClasses.isFunction(call.owner, call.desc)) {
        return true;
      }
    }
    return false;
  }
}
