package io.numlit.core.emit;

import io.numlit.core.scan.Body;
import java.lang.invoke.SerializedLambda;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Adds captured values to a lambda, in every place that spells out its signature. */
final class LambdaSignature {
  private LambdaSignature() {}

  /**
   * Returns the slot of the first new parameter. The caller pushes the values where the lambda is
   * created.
   */
  static int addCaptures(Body lambda, List<Type> types) {
    int pushed = Type.getArgumentCount(lambda.creations().get(0).instruction().desc);
    String before = lambda.method().desc;
    int slot = NewParameters.insert(lambda, lambda.isStatic() ? pushed : pushed - 1, types);
    String after = lambda.method().desc;
    for (Body.Creation made : lambda.deserializations()) {
      InsnList code = made.parent().method().instructions;
      code.insertBefore(made.instruction(), storedCaptures(pushed, types));
      storedSignatureCheck(made.instruction(), before).cst = after;
      retarget(made.instruction(), types, after);
    }
    lambda.creations().forEach(made -> retarget(made.instruction(), types, after));
    return slot;
  }

  private static void retarget(
      InvokeDynamicInsnNode creation, List<Type> types, String descriptor) {
    Handle code = (Handle) creation.bsmArgs[1];
    creation.bsmArgs[1] =
        new Handle(code.getTag(), code.getOwner(), code.getName(), descriptor, code.isInterface());
    creation.desc =
        NewParameters.descriptor(creation.desc, Type.getArgumentCount(creation.desc), types);
  }

  private static InsnList storedCaptures(int first, List<Type> types) {
    InsnList code = new InsnList();
    for (int i = 0; i < types.size(); i++) {
      code.add(new VarInsnNode(Opcodes.ALOAD, 0));
      code.add(new IntInsnNode(Opcodes.SIPUSH, first + i));
      code.add(
          new MethodInsnNode(
              Opcodes.INVOKEVIRTUAL,
              Type.getInternalName(SerializedLambda.class),
              "getCapturedArg",
              "(I)Ljava/lang/Object;"));
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, types.get(i).getInternalName()));
    }
    return code;
  }

  /** The constant that {@code $deserializeLambda$} compares the stored signature with. */
  private static LdcInsnNode storedSignatureCheck(AbstractInsnNode creation, String descriptor) {
    for (AbstractInsnNode at = creation; at != null; at = at.getPrevious()) {
      if (at instanceof LdcInsnNode constant && constant.cst.equals(descriptor)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("$deserializeLambda$ does not check " + descriptor);
  }
}
