package io.numlit.core.ahead;

import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** An instruction that still leads to the dynamic run-time: a bootstrap, or a call of Twins. */
record OpenSite(ClassNode owner, MethodNode method, AbstractInsnNode instruction, int line) {
  static List<OpenSite> allIn(ClassNode owner) {
    List<OpenSite> sites = new ArrayList<>();
    for (MethodNode method : owner.methods) {
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic
            ? dynamic.bsm.getOwner().startsWith(LinkedNames.RUNTIME)
            : instruction instanceof MethodInsnNode call && call.owner.equals(TwinNames.TWINS)) {
          sites.add(new OpenSite(owner, method, instruction, line));
        }
      }
    }
    return sites;
  }

  String file() {
    return owner.sourceFile == null ? owner.name + ".class" : owner.sourceFile;
  }

  /** The name of the bootstrap, or of the method that is called. */
  String kind() {
    return instruction instanceof MethodInsnNode call ? call.name : dynamic().bsm.getName();
  }

  Type type() {
    return Type.getMethodType(
        instruction instanceof MethodInsnNode call ? call.desc : dynamic().desc);
  }

  private InvokeDynamicInsnNode dynamic() {
    return (InvokeDynamicInsnNode) instruction;
  }

  /** A bootstrap argument, counted from the format. */
  Object argument(int index) {
    return dynamic().bsmArgs[index];
  }

  List<Object> argumentsFrom(int index) {
    return Arrays.asList(dynamic().bsmArgs).subList(index, dynamic().bsmArgs.length);
  }

  /** The two methods that a bare literal or a call in T chooses between; else none. */
  List<Handle> handles() {
    return instruction instanceof InvokeDynamicInsnNode dynamic
        ? Arrays.stream(dynamic.bsmArgs)
            .filter(Handle.class::isInstance)
            .map(Handle.class::cast)
            .toList()
        : List.of();
  }

  /** Whether its type is whatever the twin that it is in was called with. */
  boolean isOfTwin() {
    return (kind().equals("expression") || kind().equals("call")) && witness() == WitnessKind.TWIN;
  }

  WitnessKind witness() {
    return Site.decode((String) argument(1)).witness();
  }

  /** The type of a call through the handle, with any receiver first. */
  static Type typeOf(Handle handle) {
    return Type.getMethodType(
        handle.getTag() == Opcodes.H_INVOKESTATIC
            ? handle.getDesc()
            : "(L" + handle.getOwner() + ";" + handle.getDesc().substring(1));
  }
}
