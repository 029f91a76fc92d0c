package io.numlit.core.ahead;

import static org.objectweb.asm.Opcodes.H_GETFIELD;
import static org.objectweb.asm.Opcodes.H_GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;

import io.numlit.runtime.ahead.Step;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** A method, a constructor, or a field that is read. */
record Member(Handle handle) {
  static Member of(Step.Call call, boolean inInterface) {
    Type declared = Type.getMethodType(call.descriptor());
    String descriptor =
        switch (call.kind()) {
          case H_GETFIELD, H_GETSTATIC -> declared.getReturnType().getDescriptor();
          case H_NEWINVOKESPECIAL ->
              Type.getMethodDescriptor(Type.VOID_TYPE, declared.getArgumentTypes());
          default -> call.descriptor();
        };
    String owner = Type.getType(call.owner()).getInternalName();
    return new Member(new Handle(call.kind(), owner, call.name(), descriptor, inInterface));
  }

  boolean isField() {
    return handle.getTag() <= H_GETSTATIC;
  }

  /** What a use takes, with any receiver first, and what it gives. */
  Type type() {
    Type owner = Type.getObjectType(handle.getOwner());
    return switch (handle.getTag()) {
      case H_GETFIELD -> Type.getMethodType(Type.getType(handle.getDesc()), owner);
      case H_GETSTATIC -> Type.getMethodType(Type.getType(handle.getDesc()));
      case H_NEWINVOKESPECIAL -> Type.getMethodType(owner, Type.getArgumentTypes(handle.getDesc()));
      default -> OpenSite.typeOf(handle);
    };
  }

  /** Its flags, if this class declares it. */
  Optional<Integer> accessIn(ClassNode type) {
    return isField()
        ? type.fields.stream()
            .filter(field -> is(field.name, field.desc))
            .map(field -> field.access)
            .findFirst()
        : type.methods.stream()
            .filter(method -> is(method.name, method.desc))
            .map(method -> method.access)
            .findFirst();
  }

  private boolean is(String name, String descriptor) {
    return name.equals(handle.getName()) && descriptor.equals(handle.getDesc());
  }

  /** Writes what comes before the operands. */
  void begin(MethodVisitor code) {
    if (handle.getTag() == H_NEWINVOKESPECIAL) {
      code.visitTypeInsn(Opcodes.NEW, handle.getOwner());
      code.visitInsn(Opcodes.DUP);
    }
  }

  /** Writes what comes after the operands. */
  void finish(MethodVisitor code) {
    int opcode =
        switch (handle.getTag()) {
          case H_GETFIELD -> Opcodes.GETFIELD;
          case H_GETSTATIC -> Opcodes.GETSTATIC;
          case H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    if (isField()) {
      code.visitFieldInsn(opcode, handle.getOwner(), handle.getName(), handle.getDesc());
    } else {
      code.visitMethodInsn(
          opcode, handle.getOwner(), handle.getName(), handle.getDesc(), handle.isInterface());
    }
  }
}
