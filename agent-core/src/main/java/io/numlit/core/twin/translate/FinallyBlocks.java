package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.scan.Instructions;
import io.numlit.core.twin.TwinFindings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Keeps a finally block from dropping the exception on its way, if that is one of T's own. */
final class FinallyBlocks {
  private static final String HIDES =
      "this finally block would hide an exception that only T throws; move its return, break, continue or throw after the try statement";

  private FinallyBlocks() {}

  /**
   * Guards each block that ends by passing the exception on, and refuses any other. Returns their
   * handlers.
   */
  static Set<LabelNode> guard(MethodNode method, TwinFindings findings) {
    Set<LabelNode> handlers = new LinkedHashSet<>();
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (block.type == null ? !releasesLock(block.handler) : closesResource(block)) {
        handlers.add(block.handler);
      }
    }

    for (LabelNode handler : handlers) {
      Rethrow.at(handler)
          .ifPresentOrElse(
              block -> guard(method, block), () -> findings.error(lineOf(handler), HIDES));
    }
    return handlers;
  }

  /** For a try with resources, javac writes a catch of Throwable in place of a finally block. */
  private static boolean closesResource(TryCatchBlockNode block) {
    return block.type.equals("java/lang/Throwable")
        && Rethrow.at(block.handler)
            .filter(code -> code.calls("close") && code.calls("addSuppressed"))
            .isPresent();
  }

  /** The first instruction only puts the exception aside, and may have the line of the try. */
  private static int lineOf(LabelNode handler) {
    return Instructions.line(Instructions.next(Instructions.next(handler)));
  }

  /** Whether it ends a synchronized block. There only javac puts the exception aside. */
  private static boolean releasesLock(LabelNode handler) {
    AbstractInsnNode first = Instructions.next(handler);
    AbstractInsnNode lock = first.getOpcode() == ASTORE ? Instructions.next(first) : first;
    return lock.getOpcode() == ALOAD && Instructions.next(lock).getOpcode() == MONITOREXIT;
  }

  /**
   * If the block throws while an exception of T's waits, that one goes on in place of the new one,
   * which an outer catch could take. The added code lies in the same try blocks as the old throw.
   */
  private static void guard(MethodNode method, Rethrow block) {
    InsnList code = method.instructions;
    LabelNode start = new LabelNode();
    LabelNode handler = new LabelNode();
    code.insert(block.store(), start);

    InsnList choice = new InsnList();
    choice.add(handler);
    choice.add(new VarInsnNode(ALOAD, block.store().var));
    choice.add(Handlers.rethrowRefusal());
    choice.add(new InsnNode(ATHROW));
    code.insert(block.end(), choice);

    // The first handler that fits is taken, so this one follows those within the block.
    List<TryCatchBlockNode> all = method.tryCatchBlocks;
    int position = 0;
    for (int i = 0; i < all.size(); i++) {
      int other = code.indexOf(all.get(i).handler);
      position = code.indexOf(start) < other && other < code.indexOf(handler) ? i + 1 : position;
    }
    all.add(position, new TryCatchBlockNode(start, handler, handler, null));
  }
}
