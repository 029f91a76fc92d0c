package io.numlit.core.emit;

import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.Bootstraps;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The invokedynamic instructions of the bootstrap format. */
public final class BootstrapCalls {
  private static final Handle EXPRESSION =
      bootstrap(RuntimeNames.BOOTSTRAPS, "expression", Class.class);
  // Without varargs or primitives, the JVM need not generate adapters while the program starts.
  private static final Handle EXPRESSION_WITHOUT_USING =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          RuntimeNames.BOOTSTRAPS,
          "expression",
          MethodType.methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  Object.class,
                  Object.class,
                  Object.class)
              .toMethodDescriptorString(),
          false);
  private static final Handle BARE_LITERAL =
      bootstrap(
          RuntimeNames.BOOTSTRAPS,
          "bareLiteral",
          MethodHandle.class,
          MethodHandle.class,
          Object.class);

  private static final Handle TWIN_CALL =
      bootstrap(TwinNames.TWINS, "call", Class.class, MethodHandle.class, MethodHandle.class);

  private BootstrapCalls() {}

  public static InvokeDynamicInsnNode expression(
      String name, String descriptor, String site, Type target, List<Type> using) {
    Handle bootstrap = using.isEmpty() ? EXPRESSION_WITHOUT_USING : EXPRESSION;
    return call(name, descriptor, bootstrap, List.of(Bootstraps.FORMAT, site, target), using);
  }

  /** Replaces a call of an {@code @AnyNumber} method that is made in T. */
  public static InvokeDynamicInsnNode twinCall(
      MethodInsnNode plain,
      NumberKind kind,
      String descriptor,
      String site,
      Type target,
      List<Type> using) {
    Handle own = handleOf(plain, plain.desc);
    Handle twin =
        new Handle(
            own.getTag(),
            plain.owner,
            kind.twinName(plain.name, plain.desc),
            kind.twinDescriptor(plain.desc),
            plain.itf);
    return call(
        plain.name,
        descriptor,
        TWIN_CALL,
        List.of(Bootstraps.FORMAT, site, target, own, twin),
        using);
  }

  /** Replaces a constant and the {@code scalar} call that takes it. */
  public static InvokeDynamicInsnNode bareLiteral(
      MethodInsnNode scalar,
      String exactDescriptor,
      Object constant,
      String site,
      List<Type> using) {
    return call(
        scalar.name,
        Type.getMethodDescriptor(Type.getReturnType(scalar.desc), Type.getObjectType(scalar.owner)),
        BARE_LITERAL,
        List.of(
            Bootstraps.FORMAT,
            site,
            handleOf(scalar, scalar.desc),
            handleOf(scalar, exactDescriptor),
            constant),
        using);
  }

  private static Handle handleOf(MethodInsnNode call, String descriptor) {
    int kind =
        switch (call.getOpcode()) {
          case Opcodes.INVOKESTATIC -> Opcodes.H_INVOKESTATIC;
          case Opcodes.INVOKESPECIAL -> Opcodes.H_INVOKESPECIAL;
          default -> call.itf ? Opcodes.H_INVOKEINTERFACE : Opcodes.H_INVOKEVIRTUAL;
        };
    return new Handle(kind, call.owner, call.name, descriptor, call.itf);
  }

  private static InvokeDynamicInsnNode call(
      String name, String descriptor, Handle bootstrap, List<Object> fixed, List<Type> using) {
    List<Object> arguments = new ArrayList<>(fixed);
    arguments.addAll(using);
    return new InvokeDynamicInsnNode(name, descriptor, bootstrap, arguments.toArray());
  }

  private static Handle bootstrap(String owner, String name, Class<?>... ownParameters) {
    MethodType type =
        MethodType.methodType(
                CallSite.class,
                MethodHandles.Lookup.class,
                String.class,
                MethodType.class,
                int.class,
                String.class)
            .appendParameterTypes(ownParameters)
            .appendParameterTypes(Class[].class);
    return new Handle(Opcodes.H_INVOKESTATIC, owner, name, type.toMethodDescriptorString(), false);
  }
}
