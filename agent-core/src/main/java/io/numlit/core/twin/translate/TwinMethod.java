package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.twin.DeclaredMethod;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinFindings;
import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.site.Expression;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes the twin of one method. */
public final class TwinMethod {
  private static final int KEPT_FLAGS =
      ACC_PUBLIC | ACC_PROTECTED | ACC_PRIVATE | ACC_STATIC | ACC_FINAL | ACC_SYNCHRONIZED;

  private TwinMethod() {}

  /**
   * Returns the twin, which is of no use if an error was reported. It takes over the code of {@code
   * plain}, which must have been parsed without frames.
   *
   * @param constants the formula of each instruction that loads a constant or a table of the kind
   */
  public static MethodNode of(
      DeclaredMethod plain,
      NumberKind kind,
      Map<AbstractInsnNode, Expression> constants,
      Hierarchy hierarchy,
      TwinFindings findings) {
    MethodNode method = plain.method();
    // Compilers and coverage tools pass over a synthetic method.
    MethodNode twin =
        new MethodNode(
            (method.access & KEPT_FLAGS) | ACC_SYNTHETIC,
            kind.twinName(method.name, method.desc),
            kind.twinDescriptor(method.desc),
            null,
            method.exceptions.toArray(String[]::new));
    String key = twin.name + method.desc;
    if (plain.has(ACC_ABSTRACT)) {
      twin.visitVarInsn(ALOAD, 0);
      twin.visitLdcInsn(key);
      String descriptor = "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/RuntimeException;";
      twin.visitMethodInsn(INVOKESTATIC, TwinNames.TWINS, "missing", descriptor, false);
      twin.visitInsn(ATHROW);
      return twin;
    } else if (plain.canBeOverridden() && !plain.has(ACC_BRIDGE)) {
      twin.visitVarInsn(ALOAD, 0);
      twin.visitLdcInsn(Type.getObjectType(plain.owner().name));
      twin.visitLdcInsn(key);
      String descriptor = "(Ljava/lang/Object;Ljava/lang/Class;Ljava/lang/String;)V";
      twin.visitMethodInsn(INVOKESTATIC, TwinNames.TWINS, "checkReceiver", descriptor, false);
    }
    new CodeTranslator(plain.owner(), method, kind, constants, hierarchy, findings).run();
    twin.instructions.add(method.instructions);
    twin.tryCatchBlocks = method.tryCatchBlocks;
    twin.localVariables = method.localVariables;
    return twin;
  }
}
