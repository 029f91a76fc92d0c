package io.numlit.core.copies;

import io.numlit.core.plans.StoredSite;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** What the copies of a class share, whatever their wrapper. */
final class ClassCode {
  /** HotSpot never compiles a longer method. */
  private static final int LARGEST_COMPILED = 8000;

  private static final Pattern TYPE_VARIABLE = Pattern.compile("[(;<\\[)BCDFIJSZ]T[^;/]+;");

  final ClassNode node;

  private final Map<String, MethodNode> bySignature = new HashMap<>();
  private final Set<String> signatures = new HashSet<>();
  private final Map<AbstractInsnNode, StoredSite> sites = new HashMap<>();
  private final Set<MethodNode> withSites = new HashSet<>();
  private final Map<MethodNode, ValueFlow> flows = new HashMap<>();

  ClassCode(ClassNode node) {
    this.node = node;
    for (MethodNode method : node.methods) {
      bySignature.put(method.name + method.desc, method);
      for (AbstractInsnNode instruction : method.instructions) {
        Optional<StoredSite> site = StoredSite.of(instruction).filter(SiteSteps::isGeneric);
        if (site.isPresent()) {
          sites.put(instruction, site.get());
          withSites.add(method);
        }
      }
    }
  }

  Optional<StoredSite> genericSite(AbstractInsnNode instruction) {
    return Optional.ofNullable(sites.get(instruction));
  }

  /** The method of this class that the instruction calls, if no other can take its place. */
  Optional<MethodNode> callee(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode call) || !call.owner.equals(node.name)) {
      return Optional.empty();
    }
    int fixed = Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL;
    return Optional.ofNullable(bySignature.get(call.name + call.desc))
        .filter(method -> (method.access & fixed) != 0 || (node.access & Opcodes.ACC_FINAL) != 0)
        .filter(this::isGeneric);
  }

  /**
   * Whether the method may compute with a {@code T}. Constructors are left out, since a copy could
   * not set final fields.
   */
  private boolean isGeneric(MethodNode method) {
    return !method.name.startsWith("<")
        && method.instructions.size() > 0
        && (withSites.contains(method)
            || (!withSites.isEmpty()
                && method.signature != null
                && TYPE_VARIABLE.matcher(method.signature).find()));
  }

  boolean mayLoopOverT(MethodNode method) {
    return isGeneric(method)
        && loopsOver(method, at -> sites.containsKey(at) || callee(at).isPresent());
  }

  /** Whether such an instruction lies between a backward jump and its target. */
  static boolean loopsOver(MethodNode method, Predicate<AbstractInsnNode> wanted) {
    int latest = -1;
    for (AbstractInsnNode instruction : method.instructions) {
      if (wanted.test(instruction)) {
        latest = method.instructions.indexOf(instruction);
      } else if (instruction instanceof JumpInsnNode jump
          && method.instructions.indexOf(jump.label) < latest) {
        return true;
      }
    }
    return false;
  }

  /** Whether the JIT would compile the method if it had this many more bytes. */
  static boolean isCompiled(MethodNode method, int more) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.instructions.accept(size);
    method.instructions.resetLabels();
    return size.getMaxSize() + more <= LARGEST_COMPILED;
  }

  ValueFlow flowOf(MethodNode method) {
    return flows.computeIfAbsent(
        method,
        key -> {
          try {
            return new ValueFlow(node.name, method);
          } catch (AnalyzerException e) {
            throw new IllegalStateException("cannot follow the values of " + method.name, e);
          }
        });
  }

  /** Reserves a name and parameters for a copy; false if another copy has them. */
  boolean claim(String name, String parameters) {
    return signatures.add(name + parameters);
  }
}
