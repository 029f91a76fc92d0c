package io.numlit.core.twin;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import java.util.ArrayList;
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

  /** Whether {@code @AnyNumber} is on the class or on any method of it. */
  public static boolean anyIsMarkedIn(ClassNode type) {
    boolean marked = valueIn(type.invisibleAnnotations).isPresent();
    for (MethodNode method : type.methods) {
      marked |= valueIn(method.invisibleAnnotations).isPresent();
    }
    return marked;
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
  static Stream<DeclaredMethod> inOrAbove(
      String className, String name, String descriptor, Hierarchy hierarchy) {
    List<DeclaredMethod> inClasses = new ArrayList<>();
    List<DeclaredMethod> inInterfaces = new ArrayList<>();
    for (Hierarchy.Supertype supertype : hierarchy.supertypes(new GenericType.Named(className))) {
      ClassNode type = supertype.node();
      for (MethodNode method : type.methods) {
        if (method.name.equals(name)
            && method.desc.equals(descriptor)
            && (method.access & Opcodes.ACC_BRIDGE) == 0) {
          boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
          (inInterface ? inInterfaces : inClasses).add(new DeclaredMethod(type, method));
        }
      }
    }
    return Stream.concat(inClasses.stream(), inInterfaces.stream());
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
    for (AnnotationNode found : annotations == null ? List.<AnnotationNode>of() : annotations) {
      if (found.desc.equals(TwinNames.ANNOTATION_DESCRIPTOR)) {
        return Optional.of(found.values == null ? Type.DOUBLE_TYPE : (Type) found.values.get(1));
      }
    }
    return Optional.empty();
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
