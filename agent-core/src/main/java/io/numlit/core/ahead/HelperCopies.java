package io.numlit.core.ahead;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.SiteProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The copies of the run-time's classes that one package needs, with only what it can reach. */
final class HelperCopies {
  private final ReachableHelpers reachable;
  private final String prefix;

  /**
   * Each helper that is named anywhere, since a verifier may load it even if no code runs in it.
   */
  private final List<String> named = new ArrayList<>();

  private final Remapper names =
      new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String name) {
          if (!LinkedNames.isHelper(name)) {
            return name;
          } else if (!named.contains(name)) {
            named.add(name);
          }
          return nameOfCopy(name);
        }
      };

  HelperCopies(List<ClassNode> users, ClassFiles files, String prefix) {
    this.reachable = new ReachableHelpers(users, files);
    this.prefix = prefix;
  }

  private String nameOfCopy(String name) {
    int layer = name.lastIndexOf('/', name.lastIndexOf('/') - 1);
    return prefix + name.substring(layer + 1).replace('/', '$');
  }

  /** Returns the class as it names the copies. */
  ClassNode renamed(ClassNode type) {
    ClassNode renamed = new ClassNode();
    type.accept(new ClassRemapper(renamed, names));
    return renamed;
  }

  /** Returns the copies that the classes which were {@link #renamed} need. */
  List<ClassNode> copies() throws SiteProblem {
    SortedMap<String, ClassNode> copies = new TreeMap<>();
    for (int i = 0; i < named.size(); i++) {
      ClassNode copy = renamed(reduced(reachable.classOf(named.get(i))));
      copy.methods.forEach(HelperCopies::castWhatIsThrown);
      copies.put(copy.name, copy);
    }
    for (Map.Entry<String, ClassNode> copy : copies.entrySet()) {
      String host = copy.getValue().nestHostClass;
      if (host != null) {
        requireNonNull(copies.get(host)).visitNestMember(copy.getKey());
      }
    }
    return List.copyOf(copies.values());
  }

  /**
   * Otherwise the verifier opens numlit's jar at start-up, only to look at an exception's class.
   */
  private static void castWhatIsThrown(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.ATHROW) {
        method.instructions.insertBefore(
            instruction, new TypeInsnNode(Opcodes.CHECKCAST, "java/lang/Throwable"));
      }
    }
  }

  private ClassNode reduced(ClassNode type) throws SiteProblem {
    boolean hasInstances = reachable.hasInstances(type.name);
    ClassNode copy = new ClassNode();
    boolean keepsSupertypes =
        hasInstances || LinkedNames.isHelper(type.superName) || isOnlyNamed(type);
    int flags = (type.access & ~ACC_PUBLIC) | ACC_SYNTHETIC;
    copy.visit(
        type.version,
        hasInstances ? flags : flags & ~(Opcodes.ACC_ENUM | Opcodes.ACC_RECORD),
        type.name,
        null,
        keepsSupertypes ? type.superName : StepWriter.OBJECT.getInternalName(),
        type.interfaces.toArray(String[]::new));
    copy.sourceFile = type.sourceFile;
    copy.nestHostClass = type.nestHostClass;
    if (hasInstances && type.recordComponents != null) {
      type.recordComponents.forEach(
          part -> copy.visitRecordComponent(part.name, part.descriptor, null));
    }
    for (FieldNode field : type.fields) {
      if (reachable.contains(field)) {
        copy.visitField(field.access, field.name, field.desc, null, field.value);
      }
    }
    for (MethodNode method : type.methods) {
      if (reachable.contains(method)) {
        requireNoReflection(type, method);
        copy.methods.add(withoutDescriptions(method));
      }
    }
    return copy;
  }

  /** A class of static methods needs no superclass, but one whose values are passed around may. */
  private boolean isOnlyNamed(ClassNode type) {
    return type.methods.stream()
            .noneMatch(
                method -> reachable.contains(method) && (method.access & Opcodes.ACC_STATIC) != 0)
        || (type.access & Opcodes.ACC_ENUM) != 0;
  }

  /** Signatures and annotations would name classes that the code does not need. */
  private static MethodNode withoutDescriptions(MethodNode method) {
    MethodNode bare = new MethodNode(method.access, method.name, method.desc, null, null);
    bare.instructions = method.instructions;
    bare.tryCatchBlocks = method.tryCatchBlocks;
    bare.maxLocals = method.maxLocals;
    bare.maxStack = method.maxStack;
    return bare;
  }

  private static void requireNoReflection(ClassNode type, MethodNode method) throws SiteProblem {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call
          && (call.owner.startsWith("java/lang/reflect/")
              || call.owner.startsWith("java/lang/invoke/"))) {
        throw new SiteProblem(
            "a site needs numlit's %s.%s, which uses reflection; use linking=dynamic, and report this"
                .formatted(type.name.replace('/', '.'), method.name));
      }
    }
  }
}
