package io.numlit.core.witness;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.ConstantPoolFilter;
import io.numlit.core.scan.DeadCode;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.ScannedClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * How the classes of one source file depend on each other for witnesses. Each may be rewritten
 * before, with or after the others, so the answers here hold in any of those cases.
 */
public final class NestedClasses {
  /** How a class makes an instance of a local class. */
  enum Link {
    EXTENDS,
    CREATES_IN_CONSTRUCTOR,
    CREATES
  }

  /** A local class that another one extends or creates. */
  record Instantiation(String className, Link link) {}

  private final ClassFiles files;
  private final Hierarchy hierarchy;
  private final Map<String, Optional<ClassNode>> parsed = new HashMap<>();
  private final Map<String, Boolean> rewritten = new HashMap<>();
  private final Map<String, Boolean> selected = new HashMap<>();

  public NestedClasses(ClassFiles files, Hierarchy hierarchy) {
    this.files = files;
    this.hierarchy = hierarchy;
  }

  ClassFiles files() {
    return files;
  }

  Hierarchy hierarchy() {
    return hierarchy;
  }

  /** The class with its code, as it is before this rewrite. */
  Optional<ClassNode> code(String name) {
    return parsed.computeIfAbsent(name, key -> files.bytes(key).map(NestedClasses::liveCode));
  }

  private static ClassNode liveCode(byte[] classFile) {
    ClassNode type = ClassFiles.parse(classFile, 0);
    DeadCode.blank(type);
    return type;
  }

  Stream<AbstractInsnNode> instructions(String name) {
    return code(name).stream()
        .flatMap(type -> type.methods.stream())
        .flatMap(method -> Arrays.stream(method.instructions.toArray()));
  }

  /** Saves parsing the class again only to learn that. */
  public void noteNotRewritten(String name) {
    rewritten.put(name, false);
  }

  boolean isRewritten(String name) {
    return rewritten.computeIfAbsent(
        name, key -> code(key).filter(ScannedClass::isRewritten).isPresent());
  }

  /** False for a class that the rewriter passes over, since it has no trace of numlit. */
  boolean getsRewritten(String name) {
    return selected.computeIfAbsent(
        name, key -> files.bytes(key).filter(ConstantPoolFilter::mayHaveSites).isPresent());
  }

  /** Whether a nested class can count on this added field or getter of a class around it. */
  boolean provides(ClassNode outer, String member) {
    return isRewritten(outer.name)
        ? outer.fields.stream().anyMatch(field -> field.name.equals(member))
            || outer.methods.stream().anyMatch(method -> method.name.equals(member))
        : getsRewritten(outer.name);
  }

  int depthOf(String name) {
    return files.header(name).map(type -> Enclosure.allAround(type, files).size()).orElse(0);
  }

  List<Instantiation> instantiatedBy(ClassNode type) {
    List<Instantiation> found = new ArrayList<>();
    if (type.superName != null) {
      found.add(new Instantiation(type.superName, Link.EXTENDS));
    }
    for (MethodNode method : type.methods) {
      Link link = method.name.equals("<init>") ? Link.CREATES_IN_CONSTRUCTOR : Link.CREATES;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction.getOpcode() == Opcodes.NEW) {
          found.add(new Instantiation(((TypeInsnNode) instruction).desc, link));
        } else if (instruction.getOpcode() == Opcodes.INVOKEDYNAMIC) {
          ScannedClass.constructorReferencedBy(instruction)
              .ifPresent(handle -> found.add(new Instantiation(handle.getOwner(), Link.CREATES)));
        }
      }
    }
    return found.stream()
        .filter(made -> Enclosure.mayBeLocal(made.className()))
        .distinct()
        .toList();
  }

  /** The classes with markers whose sites decide what the rewrite of {@code type} must add. */
  public List<String> servedBy(ClassNode type) {
    Set<String> seen = new LinkedHashSet<>(List.of(type.name));
    addInstantiated(type, seen);
    seen.addAll(readersOfAddedMembers(type));
    return seen.stream()
        .filter(name -> !name.equals(type.name))
        .filter(name -> instructions(name).anyMatch(Instructions::isMarker))
        .toList();
  }

  private void addInstantiated(ClassNode type, Set<String> seen) {
    for (Instantiation made : instantiatedBy(type)) {
      if (seen.add(made.className())) {
        code(made.className()).ifPresent(next -> addInstantiated(next, seen));
      }
    }
  }

  /** The classes inside {@code type}, if they may need a getter or its outer instance from it. */
  List<String> readersOfAddedMembers(ClassNode type) {
    List<String> inside = new ArrayList<>();
    if (!directlyInside(type).isEmpty() && (lacksOuterField(type) || hasHiddenField(type))) {
      inside.addAll(directlyInside(type));
    }
    for (int i = 0; i < inside.size(); i++) {
      files.header(inside.get(i)).stream()
          .flatMap(next -> directlyInside(next).stream())
          .filter(name -> !inside.contains(name))
          .forEachOrdered(inside::add);
    }
    return inside;
  }

  private static List<String> directlyInside(ClassNode type) {
    return type.innerClasses.stream()
        .filter(entry -> (entry.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == 0)
        .map(entry -> entry.name)
        .filter(name -> name.startsWith(type.name + "$"))
        .toList();
  }

  private boolean lacksOuterField(ClassNode type) {
    return Enclosure.of(type, files).filter(around -> around.passesInstanceTo(type)).isPresent()
        && ReadableFields.outerInstanceField(type).isEmpty();
  }

  /** Whether Java lets the classes inside read a field that the JVM does not let them read. */
  private boolean hasHiddenField(ClassNode type) {
    boolean hasNestmates = type.nestHostClass != null || type.nestMembers != null;
    for (Hierarchy.Supertype supertype : hierarchy.supertypes(new Named(type.name))) {
      ClassNode owner = supertype.node();
      int hidden =
          (!hasNestmates && owner.name.equals(type.name) ? Opcodes.ACC_PRIVATE : 0)
              | (Hierarchy.packageOf(owner).equals(Hierarchy.packageOf(type))
                  ? 0
                  : Opcodes.ACC_PROTECTED);
      if (owner.fields.stream()
          .anyMatch(field -> (field.access & hidden) != 0 && field.desc.endsWith(";"))) {
        return true;
      }
    }
    return false;
  }
}
