package io.numlit.core.ahead;

import io.numlit.core.classes.ClassFiles;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Settles at build time whether numlit-decimal-math is there, which is otherwise a service. */
final class DecimalProvider {
  private DecimalProvider() {}

  /** If this is the class that seeks the provider, replaces its search with the answer. */
  static void nameIn(ClassNode type, ClassFiles files) {
    if (!type.name.equals(LinkedNames.DECIMAL_SERVICE)) {
      return;
    }
    MethodNode search =
        type.methods.stream().filter(method -> method.name.equals("find")).findAny().orElseThrow();
    MethodNode answer = new MethodNode(search.access, search.name, search.desc, null, null);
    if (files.header(LinkedNames.DECIMAL_MATH).isPresent()) {
      answer.visitTypeInsn(Opcodes.NEW, LinkedNames.DECIMAL_MATH);
      answer.visitInsn(Opcodes.DUP);
      answer.visitMethodInsn(
          Opcodes.INVOKESPECIAL, LinkedNames.DECIMAL_MATH, "<init>", "()V", false);
    } else {
      answer.visitInsn(Opcodes.ACONST_NULL);
    }
    answer.visitInsn(Opcodes.ARETURN);
    answer.visitMaxs(2, 0);
    type.methods.set(type.methods.indexOf(search), answer);
  }
}
