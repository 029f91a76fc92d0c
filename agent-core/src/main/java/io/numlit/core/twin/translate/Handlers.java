package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.scan.Instructions;
import io.numlit.core.twin.TwinNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Keeps the handlers of a twin from taking what the plain method never throws, since they would
 * then compute something else in silence. Finally blocks still run, and resources are closed.
 */
final class Handlers {
  private static final String UNCHECKED = "java/lang/RuntimeException";

  /**
   * A site that can throw where the plain method does not.
   *
   * @param thrown the classes of such exceptions
   * @param divisorTest empty, or code that gives 0 if the plain method divides by zero here
   */
  record Failing(AbstractInsnNode site, List<String> thrown, InsnList divisorTest) {
    Failing(AbstractInsnNode site, InsnList divisorTest) {
      this(site, List.of(UNCHECKED), divisorTest);
    }
  }

  private Handlers() {}

  /**
   * Makes each catch pass on numlit's own exceptions, and those that {@link #markFailures} marks.
   */
  static void letRefusalsThrough(MethodNode method, Set<LabelNode> finallyBlocks) {
    List<AbstractInsnNode> starts =
        method.tryCatchBlocks.stream()
            .filter(block -> block.type != null && !finallyBlocks.contains(block.handler))
            .map(block -> Instructions.next(block.handler))
            .distinct()
            .toList();
    for (AbstractInsnNode first : starts) {
      method.instructions.insertBefore(first, new InsnNode(DUP));
      method.instructions.insertBefore(first, rethrowRefusal());
    }
  }

  /** Takes an exception, and throws it if it is one that no catch may take. */
  static MethodInsnNode rethrowRefusal() {
    return call("rethrowRefusal", "(Ljava/lang/Throwable;)V");
  }

  /** Marks what these sites throw. Each handler lies within the same try blocks as its site. */
  static void markFailures(MethodNode method, List<Failing> sites) {
    InsnList code = method.instructions;
    Set<AbstractInsnNode> guarded = new HashSet<>();
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      for (AbstractInsnNode at = block.start; !at.equals(block.end); at = at.getNext()) {
        guarded.add(at);
      }
    }
    LabelNode shared = new LabelNode();
    List<TryCatchBlockNode> added = new ArrayList<>();
    for (Failing failing : sites) {
      AbstractInsnNode site = failing.site();
      boolean own = guarded.contains(site) || failing.divisorTest().size() > 0;
      LabelNode start = new LabelNode();
      LabelNode end = new LabelNode();
      LabelNode handler = own ? new LabelNode() : shared;
      code.insertBefore(site, start);
      code.insert(site, end);
      if (own) {
        LabelNode after = new LabelNode();
        InsnList beside = marking(handler, failing.divisorTest());
        beside.insert(new JumpInsnNode(GOTO, after));
        beside.add(after);
        code.insert(end, beside);
      }
      failing.thrown().forEach(type -> added.add(new TryCatchBlockNode(start, end, handler, type)));
    }
    if (added.stream().anyMatch(block -> block.handler.equals(shared))) {
      code.add(marking(shared, new InsnList()));
    }
    method.tryCatchBlocks.addAll(0, added);
  }

  private static InsnList marking(LabelNode handler, InsnList divisorTest) {
    InsnList code = new InsnList();
    LabelNode rethrow = new LabelNode();
    code.add(handler);
    if (divisorTest.size() > 0) {
      code.add(divisorTest);
      code.add(new JumpInsnNode(IFEQ, rethrow));
    }
    code.add(call("ofType", "(L" + UNCHECKED + ";)L" + UNCHECKED + ";"));
    code.add(rethrow);
    code.add(new InsnNode(ATHROW));
    return code;
  }

  private static MethodInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(INVOKESTATIC, TwinNames.TWINS, name, descriptor);
  }
}
