package io.numlit.core.twin;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A method in the class that declares it, and what {@code @AnyNumber} says about it. */
public record DeclaredMethod(ClassNode owner, MethodNode method) {
  /** The declaration that a call names, as the JVM resolves it but without bridges. */
  public static Optional<DeclaredMethod> calledBy(MethodInsnNode call, Hierarchy hierarchy) {
    return call.owner.startsWith("[")
        ? Optional.empty()
        : inOrAbove(call.owner, call.name, call.desc, hierarchy).findFirst();
  }

  /** The type that stands for {@code T} in the called method, if that has a twin. */
  public static Optional<NumberKind> kindOf(MethodInsnNode call, Hierarchy hierarchy) {
    return call.owner.startsWith("java/") || call.name.equals("<init>")
        ? Optional.empty()
        : calledBy(call, hierarchy).flatMap(DeclaredMethod::kind);
  }

  /**
   * Each declaration of this name and descriptor: in the class, its superclasses, its interfaces.
   */
  public static Stream<DeclaredMethod> inOrAbove(
      String className, String name, String descriptor, Hierarchy hierarchy) {
    return hierarchy.supertypes(new GenericType.Named(className)).stream()
        .map(Hierarchy.Supertype::node)
        .sorted(Comparator.comparing(type -> (type.access & Opcodes.ACC_INTERFACE) != 0))
        .flatMap(type -> type.methods.stream().map(method -> new DeclaredMethod(type, method)))
        .filter(found -> found.method.name.equals(name) && found.method.desc.equals(descriptor))
        .filter(found -> !found.has(Opcodes.ACC_BRIDGE));
  }

  /** The type that stands for {@code T}; empty if the method is not marked, or marked wrongly. */
  public Optional<NumberKind> kind() {
    return markedType()
        .flatMap(
            type -> Stream.of(NumberKind.values()).filter(k -> k.type().equals(type)).findAny());
  }

  /** The value of the annotation that covers the method. */
  public Optional<Type> markedType() {
    if (has(ACC_SYNTHETIC) || method.name.startsWith("<")) {
      return Optional.empty();
    }
    return valueIn(method.invisibleAnnotations)
        .or(() -> valueIn(owner.invisibleAnnotations).filter(this::mentions));
  }

  private static Optional<Type> valueIn(@Nullable List<AnnotationNode> annotations) {
    return Stream.ofNullable(annotations)
        .flatMap(List::stream)
        .filter(annotation -> annotation.desc.equals(TwinNames.ANNOTATION_DESCRIPTOR))
        .map(found -> found.values == null ? Type.DOUBLE_TYPE : (Type) found.values.get(1))
        .findAny();
  }

  private boolean mentions(Type wanted) {
    return Stream.concat(
            Stream.of(Type.getArgumentTypes(method.desc)),
            Stream.of(Type.getReturnType(method.desc)))
        .anyMatch(
            type -> wanted.equals(type.getSort() == Type.ARRAY ? type.getElementType() : type));
  }

  /** Whether the class file already holds the method's twin. */
  public boolean hasTwin(NumberKind kind) {
    String name = kind.twinName(method.name, method.desc);
    String descriptor = kind.twinDescriptor(method.desc);
    return owner.methods.stream().anyMatch(m -> m.name.equals(name) && m.desc.equals(descriptor));
  }

  public boolean canBeOverridden() {
    return !has(ACC_STATIC | ACC_PRIVATE | ACC_FINAL) && (owner.access & ACC_FINAL) == 0;
  }

  /** Whether the method has any of these access flags. */
  public boolean has(int flags) {
    return (method.access & flags) != 0;
  }

  @Override
  public String toString() {
    return TwinNames.show(owner.name, method.name);
  }
}
