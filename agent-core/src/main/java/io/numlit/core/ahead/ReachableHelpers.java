package io.numlit.core.ahead;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the members of the run-time that some code can reach. An instance method counts once its
 * class is instantiated, and either a call has its signature or a class outside declares it.
 */
final class ReachableHelpers {
  private final ClassFiles files;
  private final Hierarchy hierarchy;
  private final Map<String, ClassNode> parsed = new HashMap<>();
  private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> instantiated = new LinkedHashSet<>();
  private final Set<String> calledSignatures = new HashSet<>();
  private final Deque<MethodNode> pending = new ArrayDeque<>();

  ReachableHelpers(List<ClassNode> roots, ClassFiles files) {
    this.files = files;
    this.hierarchy = new Hierarchy(files);
    roots.forEach(root -> pending.addAll(root.methods));
    while (!pending.isEmpty()) {
      while (!pending.isEmpty()) {
        pending.remove().instructions.forEach(this::follow);
      }
      instantiated.forEach(this::reachOverrides);
    }
  }

  /** The class with all its members. */
  ClassNode classOf(String name) {
    return parsed.computeIfAbsent(
        name,
        key -> {
          ClassNode type = ClassFiles.parse(files.bytes(key).orElseThrow(), 0);
          DecimalProvider.nameIn(type, files);
          return type;
        });
  }

  boolean contains(Object member) {
    return reached.contains(member);
  }

  boolean hasInstances(String name) {
    return instantiated.contains(name);
  }

  private void follow(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      reachMethod(call.owner, call.name, call.desc);
    } else if (instruction instanceof FieldInsnNode field) {
      reachField(field.owner, field.name);
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      for (Object argument : site.bsmArgs) {
        if (argument instanceof Handle handle && new Member(handle).isField()) {
          reachField(handle.getOwner(), handle.getName());
        } else if (argument instanceof Handle handle) {
          reachMethod(handle.getOwner(), handle.getName(), handle.getDesc());
        }
      }
      // A lambda implements its interface, whose default methods can then be called.
      String made = Type.getReturnType(site.desc).getInternalName();
      if (LinkedNames.isHelper(made)) {
        instantiate(made);
      }
    }
  }

  private void reachMethod(String owner, String name, String descriptor) {
    calledSignatures.add(name + descriptor);
    if (name.equals("<init>") && LinkedNames.isHelper(owner)) {
      instantiate(owner);
    }
    for (ClassNode level : helperLevels(owner)) {
      for (MethodNode method : level.methods) {
        if (method.name.equals(name) && method.desc.equals(descriptor)) {
          reach(method);
          return;
        }
      }
    }
  }

  private void instantiate(String name) {
    if (instantiated.add(name)) {
      classOf(name).fields.stream()
          .filter(field -> (field.access & Opcodes.ACC_STATIC) == 0)
          .forEach(reached::add);
    }
  }

  private void reachField(String owner, String name) {
    for (ClassNode level : helperLevels(owner)) {
      for (FieldNode field : level.fields) {
        if (field.name.equals(name)) {
          if (reached.add(field) && (field.access & Opcodes.ACC_STATIC) != 0) {
            reachMethod(level.name, "<clinit>", "()V");
          }
          return;
        }
      }
    }
  }

  private void reachOverrides(String className) {
    Set<String> declaredOutside = new HashSet<>();
    for (Hierarchy.Supertype level : hierarchy.supertypes(new GenericType.Named(className))) {
      if (!LinkedNames.isHelper(level.node().name)) {
        level.node().methods.forEach(method -> declaredOutside.add(method.name + method.desc));
      }
    }
    for (ClassNode level : helperLevels(className)) {
      for (MethodNode method : level.methods) {
        String signature = method.name + method.desc;
        boolean virtual =
            (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
                && !method.name.equals("<init>");
        // The JDK finds the constants of an enum by this method.
        boolean listsConstants =
            (level.access & Opcodes.ACC_ENUM) != 0 && method.name.equals("values");
        if (listsConstants
            || (virtual
                && (calledSignatures.contains(signature) || declaredOutside.contains(signature)))) {
          reach(method);
        }
      }
    }
  }

  private void reach(MethodNode method) {
    if (reached.add(method)) {
      pending.add(method);
    }
  }

  private List<ClassNode> helperLevels(String name) {
    List<ClassNode> levels = new ArrayList<>();
    if (LinkedNames.isHelper(name)) {
      for (Hierarchy.Supertype level : hierarchy.supertypes(new GenericType.Named(name))) {
        if (LinkedNames.isHelper(level.node().name)) {
          levels.add(classOf(level.node().name));
        }
      }
    }
    return levels;
  }
}
