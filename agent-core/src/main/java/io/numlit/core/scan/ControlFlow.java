package io.numlit.core.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** The control-flow graph of a method, over the positions of its instructions. */
public final class ControlFlow {
  private final InsnList code;
  private final List<TryCatchBlockNode> handlers;

  public ControlFlow(MethodNode method) {
    code = method.instructions;
    handlers = method.tryCatchBlocks;
  }

  /** Where control can go from an instruction, also when it throws. */
  public List<Integer> successors(int position) {
    AbstractInsnNode instruction = code.get(position);
    List<Integer> successors = new ArrayList<>(2);
    if (goesOn(instruction.getOpcode()) && position + 1 < code.size()) {
      successors.add(position + 1);
    }
    for (LabelNode label : targets(instruction)) {
      successors.add(code.indexOf(label));
    }
    for (TryCatchBlockNode block : handlers) {
      if (instruction.getOpcode() >= 0
          && code.indexOf(block.start) < position
          && position < code.indexOf(block.end)) {
        successors.add(code.indexOf(block.handler));
      }
    }
    return successors;
  }

  /**
   * The reachable instructions in reverse postorder: an edge leads to an earlier one only if it
   * starts another round of a loop, wherever the compiler has put that loop's parts.
   */
  public List<Integer> reversePostorder() {
    List<Integer> finished = new ArrayList<>();
    BitSet seen = new BitSet();
    // An instruction is pushed a second time, as its complement, to mark where its visit ends.
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int position = pending.pop();
      if (position < 0) {
        finished.add(~position);
      } else if (!seen.get(position)) {
        seen.set(position);
        pending.push(~position);
        successors(position).forEach(pending::push);
      }
    }
    Collections.reverse(finished);
    return finished;
  }

  private static boolean goesOn(int opcode) {
    return opcode != Opcodes.GOTO
        && opcode != Opcodes.ATHROW
        && (opcode < Opcodes.TABLESWITCH || opcode > Opcodes.RETURN);
  }

  /** Where a jump or a switch leads. */
  public static List<LabelNode> targets(AbstractInsnNode instruction) {
    if (instruction instanceof TableSwitchInsnNode table) {
      return Stream.concat(table.labels.stream(), Stream.of(table.dflt)).toList();
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      return Stream.concat(lookup.labels.stream(), Stream.of(lookup.dflt)).toList();
    }
    return instruction instanceof JumpInsnNode jump ? List.of(jump.label) : List.of();
  }
}
