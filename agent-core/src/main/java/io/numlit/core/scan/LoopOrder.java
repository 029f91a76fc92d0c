package io.numlit.core.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;

/**
 * Lists a method's instructions with each loop's condition before its body. javac compiles them so;
 * the Eclipse compiler puts the condition last and jumps to it.
 */
final class LoopOrder {
  private final InsnList code;
  private final Map<AbstractInsnNode, Integer> lastJumpTo = new HashMap<>();
  private final List<AbstractInsnNode> ordered = new ArrayList<>();

  private LoopOrder(InsnList code) {
    this.code = code;
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof JumpInsnNode jump) {
        lastJumpTo.put(Instructions.next(jump.label), code.indexOf(jump));
      }
    }
  }

  static List<AbstractInsnNode> of(InsnList code) {
    LoopOrder order = new LoopOrder(code);
    order.list(0, code.size());
    return order.ordered;
  }

  private void list(int from, int to) {
    int at = from;
    while (at < to) {
      AbstractInsnNode instruction = code.get(at++);
      ordered.add(instruction);
      if (instruction.getOpcode() != Opcodes.GOTO) {
        continue;
      }
      int condition = code.indexOf(((JumpInsnNode) instruction).label);
      int backEdge =
          condition > at ? lastJumpTo.getOrDefault(Instructions.next(instruction), -1) : -1;
      if (backEdge > condition && backEdge < to) {
        list(condition, backEdge + 1);
        list(at, condition);
        at = backEdge + 1;
      }
    }
  }
}
