package io.numlit.core.twin;

import io.numlit.core.classes.Hierarchy;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Keeps a twin from running in place of the method that overrides its plain method. */
public final class Overrides {
  private Overrides() {}

  /** The marked methods of supertypes that this method, or this bridge, overrides. */
  public static Stream<DeclaredMethod> markedAbove(DeclaredMethod below, Hierarchy hierarchy) {
    MethodNode method = below.method();
    if (below.has(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) {
      return Stream.empty();
    }
    return DeclaredMethod.inOrAbove(below.owner().name, method.name, method.desc, hierarchy)
        .filter(above -> !above.owner().name.equals(below.owner().name))
        .filter(above -> above.canBeOverridden() && above.kind().isPresent())
        .filter(
            above ->
                above.has(Opcodes.ACC_PROTECTED)
                    || Hierarchy.canAccess(below.owner(), above.owner(), above.method().access));
  }

  /** The method that does the work: this one, or the one that this bridge calls. */
  public static DeclaredMethod behind(DeclaredMethod method, Hierarchy hierarchy) {
    return Stream.of(method.method().instructions.toArray())
        .filter(call -> method.has(Opcodes.ACC_BRIDGE) && call instanceof MethodInsnNode)
        .map(MethodInsnNode.class::cast)
        .filter(call -> call.name.equals(method.method().name))
        .findFirst()
        .flatMap(call -> DeclaredMethod.calledBy(call, hierarchy))
        .orElse(method);
  }

  /** Reports each method of a class, parsed with its code, that lacks the mark it should have. */
  public static void check(
      ClassNode type, Hierarchy hierarchy, BiConsumer<Integer, String> errors) {
    for (MethodNode method : type.methods) {
      DeclaredMethod declared = new DeclaredMethod(type, method);
      markedAbove(declared, hierarchy)
          .filter(above -> !above.kind().equals(behind(declared, hierarchy).kind()))
          .findFirst()
          .ifPresent(above -> report(type, behind(declared, hierarchy), above, errors));
    }
  }

  private static void report(
      ClassNode type,
      DeclaredMethod override,
      DeclaredMethod above,
      BiConsumer<Integer, String> errors) {
    int line =
        type.methods.stream()
            .filter(m -> m.name.equals(override.method().name))
            .filter(m -> m.desc.equals(override.method().desc))
            .mapToInt(Overrides::firstLine)
            .findFirst()
            .orElse(0);
    errors.accept(
        line,
        "%s overrides the @AnyNumber method %s, so a call in T would miss its formula; mark it %s"
            .formatted(override, above, above.kind().orElseThrow().annotation()));
  }

  /** 0 for a method without code or line numbers. */
  public static int firstLine(MethodNode method) {
    return Stream.of(method.instructions.toArray())
        .filter(LineNumberNode.class::isInstance)
        .mapToInt(number -> ((LineNumberNode) number).line)
        .findFirst()
        .orElse(0);
  }
}
