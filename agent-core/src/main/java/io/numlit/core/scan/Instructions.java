package io.numlit.core.scan;

import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.FCONST_2;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.SIPUSH;

import io.numlit.core.twin.TwinNames;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Questions about one instruction. */
public final class Instructions {
  private Instructions() {}

  /** The next real instruction, past labels, frames and line numbers. */
  public static AbstractInsnNode next(AbstractInsnNode instruction) {
    AbstractInsnNode next = instruction.getNext();
    while (next.getOpcode() < 0) {
      next = next.getNext();
    }
    return next;
  }

  /** The real instruction that always runs just before; null where a jump can come in between. */
  static @Nullable AbstractInsnNode previous(AbstractInsnNode instruction) {
    AbstractInsnNode previous = instruction.getPrevious();
    while (previous instanceof LabelNode || previous instanceof LineNumberNode) {
      previous = previous.getPrevious();
    }
    return previous == null || previous.getOpcode() < 0 ? null : previous;
  }

  /** The source line, or 0 in a class compiled without line numbers. */
  public static int line(AbstractInsnNode instruction) {
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }

  /** Whether it is what a {@code lit} call or a comparison was rewritten to. */
  public static boolean isExpressionSite(AbstractInsnNode instruction) {
    return isRewrittenSite(instruction)
        && ((InvokeDynamicInsnNode) instruction).bsm.getName().equals("expression");
  }

  static boolean isRewrittenSite(AbstractInsnNode instruction) {
    return instruction instanceof InvokeDynamicInsnNode indy && linksSite(indy.bsm);
  }

  /** Whether it is the bootstrap method of a rewritten site. */
  public static boolean linksSite(Handle bootstrap) {
    return bootstrap.getOwner().equals(RuntimeNames.BOOTSTRAPS)
        || bootstrap.getOwner().equals(TwinNames.TWINS);
  }

  public static boolean isMarker(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call && call.owner.equals(RuntimeNames.LITERALS);
  }

  static boolean isLit(AbstractInsnNode instruction) {
    return isMarker(instruction) && ((MethodInsnNode) instruction).name.startsWith("lit");
  }

  static boolean isOperandMarker(AbstractInsnNode instruction) {
    return isMarker(instruction) && !isLit(instruction);
  }

  /** The number or string that the instruction pushes, if it is a constant one. */
  public static @Nullable Object constant(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode >= ICONST_M1 && opcode <= ICONST_5) {
      return opcode - ICONST_0;
    } else if (opcode >= LCONST_0 && opcode <= LCONST_1) {
      return (long) opcode - LCONST_0;
    } else if (opcode >= FCONST_0 && opcode <= FCONST_2) {
      return (float) (opcode - FCONST_0);
    } else if (opcode >= DCONST_0 && opcode <= DCONST_1) {
      return (double) (opcode - DCONST_0);
    } else if (opcode == BIPUSH || opcode == SIPUSH) {
      return ((IntInsnNode) instruction).operand;
    } else if (instruction instanceof LdcInsnNode ldc
        && (ldc.cst instanceof Number || ldc.cst instanceof String)) {
      return ldc.cst;
    }
    return null;
  }
}
