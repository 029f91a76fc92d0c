package io.numlit.core.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Compilers leave code in class files that nothing leads to: the handlers of an empty try block,
 * what follows a condition that is always true, and the lambdas of code that they have dropped.
 */
public final class DeadCode {
  private DeadCode() {}

  /** Takes the calls of such code out of the tree, so that its markers are no sites or errors. */
  public static void blank(ClassNode type) {
    type.methods.forEach(DeadCode::blankUnreachableCalls);
    blankUnusedLambdas(type);
  }

  private static void blankUnreachableCalls(MethodNode method) {
    AbstractInsnNode[] code = method.instructions.toArray();
    boolean pastFrame = false;
    boolean matters = false;
    for (AbstractInsnNode instruction : code) {
      // Dead code begins at a frame, since nothing before it leads there.
      pastFrame |= instruction instanceof FrameNode;
      matters = matters || (pastFrame && matters(instruction));
    }
    if (!matters) {
      return;
    }
    BitSet reachable = new BitSet();
    new ControlFlow(method).reversePostorder().forEach(reachable::set);
    for (int at = reachable.nextClearBit(0);
        at < code.length;
        at = reachable.nextClearBit(at + 1)) {
      if (matters(code[at])) {
        method.instructions.set(code[at], new InsnNode(Opcodes.NOP));
      }
    }
  }

  /** Whether it can be a site, or make a lambda or an instance of a local class. */
  private static boolean matters(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return Instructions.isMarker(call)
          || ScalarMethods.isSite(call.name, call.desc, false)
          || (call.name.equals("<init>") && Enclosure.mayBeLocal(call.owner));
    }
    return instruction instanceof InvokeDynamicInsnNode indy && !indy.name.startsWith("makeConcat");
  }

  private static void blankUnusedLambdas(ClassNode type) {
    List<MethodNode> unused = new ArrayList<>();
    Deque<MethodNode> used = new ArrayDeque<>();
    type.methods.forEach(method -> (Body.isLambda(method) ? unused : used).add(method));
    while (!used.isEmpty() && !unused.isEmpty()) {
      MethodNode method = used.pop();
      if (method.name.equals("$deserializeLambda$")) {
        continue;
      }
      Set<String> names = methodsNamedIn(method);
      unused.removeIf(lambda -> names.contains(lambda.name) && used.add(lambda));
    }
    for (MethodNode lambda : unused) {
      lambda.instructions.clear();
      lambda.tryCatchBlocks.clear();
    }
  }

  private static Set<String> methodsNamedIn(MethodNode method) {
    Set<String> names = new HashSet<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        names.add(call.name);
      } else if (instruction instanceof InvokeDynamicInsnNode indy) {
        for (Object argument : indy.bsmArgs) {
          if (argument instanceof Handle handle) {
            names.add(handle.getName());
          }
        }
      }
    }
    return names;
  }
}
