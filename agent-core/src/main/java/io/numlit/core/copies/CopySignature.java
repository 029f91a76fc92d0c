package io.numlit.core.copies;

import io.numlit.core.plans.CopyNames;
import io.numlit.core.plans.Wrapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * How a copy is called. It has the name of its original, for the sake of stack traces. It takes the
 * same parameters, then the primitive of each NUMBER, whose object may be null, then some nulls.
 *
 * @param inputs those of the original, with any receiver first
 * @param roles what the caller has made sure of, for each input
 * @param tags the number of nulls, which sets the copy apart from all methods of its name
 */
record CopySignature(
    ClassNode owner,
    MethodNode original,
    Wrapper wrapper,
    List<Type> inputs,
    List<Role> roles,
    Returns returns,
    int tags,
    String descriptor) {
  private static final String TAG = Type.getObjectType(CopyNames.COPIES).getDescriptor();

  /** What a copy gives. */
  enum Returns {
    PRIMITIVE,
    NEW_BOX,
    /** An object that may be a {@code T} from anywhere. */
    ANY_OBJECT,
    OTHER
  }

  static CopySignature of(
      ClassNode owner,
      MethodNode original,
      Wrapper wrapper,
      List<Role> roles,
      Returns returns,
      int tags) {
    int end = original.desc.indexOf(')');
    String primitive = wrapper.primitive().getDescriptor();
    String descriptor =
        original.desc.substring(0, end)
            + primitive.repeat(Collections.frequency(roles, Role.NUMBER))
            + TAG.repeat(tags)
            + (returns == Returns.PRIMITIVE ? ")" + primitive : original.desc.substring(end));
    return new CopySignature(
        owner, original, wrapper, inputsOf(owner, original), roles, returns, tags, descriptor);
  }

  static boolean isStatic(MethodNode method) {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  /** The types of a method's parameters, with any receiver first. */
  static List<Type> inputsOf(ClassNode owner, MethodNode method) {
    List<Type> inputs = new ArrayList<>(List.of(Type.getArgumentTypes(method.desc)));
    if (!isStatic(method)) {
      inputs.add(0, Type.getObjectType(owner.name));
    }
    return inputs;
  }

  static int slotOf(List<Type> inputs, int index) {
    int slot = 0;
    for (Type input : inputs.subList(0, index)) {
      slot += input.getSize();
    }
    return slot;
  }

  /** Calls a method of {@code owner} itself, and never an override. */
  static void invokeOwn(InstructionAdapter code, ClassNode owner, MethodNode method) {
    code.visitMethodInsn(
        isStatic(method) ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL,
        owner.name,
        method.name,
        method.desc,
        (owner.access & Opcodes.ACC_INTERFACE) != 0);
  }

  /** The slots that the copy's parameters fill, counting one for {@code this} in any case. */
  int parameterSlots() {
    return Type.getArgumentsAndReturnSizes(descriptor()) >> 2;
  }

  /** The copy without its code. */
  MethodNode declaration() {
    int kept = Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_STRICT;
    int access = (original.access & kept) | Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC;
    return new MethodNode(access, original.name, descriptor(), null, null);
  }

  /** Calls the copy, with all but the last nulls on the stack. */
  void invoke(InstructionAdapter code) {
    for (int i = 0; i < tags; i++) {
      code.aconst(null);
    }
    invokeOwn(code, owner, declaration());
  }
}
