package io.numlit.core.ahead;

import io.numlit.core.scan.RuntimeNames;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The types with which a module calls each twin, directly or through other twins. A twin is known
 * by its name and descriptor alone, so that its overrides get the same types.
 */
final class TwinCallers {
  private static final String LAST_PARAMETER = "L" + RuntimeNames.NUMERIC_TYPE + ";)";

  private final Map<String, Set<String>> callees = new HashMap<>();
  private final Map<String, Set<Object>> passed = new LinkedHashMap<>();

  TwinCallers(Collection<ClassNode> classes) {
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        if (mayBeTwin(method.name, method.desc)) {
          Set<String> called =
              callees.computeIfAbsent(method.name + method.desc, twin -> new LinkedHashSet<>());
          method.instructions.forEach(instruction -> addTwinsCalled(instruction, called));
        }
      }
    }
  }

  private static boolean mayBeTwin(String name, String descriptor) {
    return name.indexOf('$') >= 0 && descriptor.contains(LAST_PARAMETER);
  }

  private static void addTwinsCalled(AbstractInsnNode instruction, Set<String> called) {
    if (instruction instanceof MethodInsnNode call && mayBeTwin(call.name, call.desc)) {
      called.add(call.name + call.desc);
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      for (Object argument : site.bsmArgs) {
        if (argument instanceof Handle call && mayBeTwin(call.getName(), call.getDesc())) {
          called.add(call.getName() + call.getDesc());
        }
      }
    }
  }

  void add(Handle twin, Collection<Object> types) {
    add(twin.getName() + twin.getDesc(), types);
  }

  private void add(String twin, Collection<Object> types) {
    if (passed.computeIfAbsent(twin, key -> new LinkedHashSet<>()).addAll(types)) {
      callees.getOrDefault(twin, Set.of()).forEach(next -> add(next, types));
    }
  }

  Set<Object> of(MethodNode twin) {
    return passed.getOrDefault(twin.name + twin.desc, Set.of());
  }
}
