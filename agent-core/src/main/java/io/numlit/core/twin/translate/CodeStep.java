package io.numlit.core.twin.translate;

import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * One instruction of a plain method, with what it finds on the stack.
 *
 * @param taken the values that it takes, deepest first
 * @param position where on the stack the first of them is, and where its result goes
 */
record CodeStep(AbstractInsnNode instruction, int line, List<BasicValue> taken, int position) {
  int opcode() {
    return instruction.getOpcode();
  }

  BasicValue value(int index) {
    return taken.get(index);
  }
}
