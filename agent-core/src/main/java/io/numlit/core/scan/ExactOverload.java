package io.numlit.core.scan;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Variable;
import io.numlit.core.classes.Hierarchy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the overload that can take a literal as written: that for x's own type in {@code
 * x.multiply(0.1)}, and that for a BigDecimal in {@code U256.of(1e24)}.
 */
final class ExactOverload {
  // Not string constants, which shading the agent would change into the names of its own copies.
  private static final String FIXED_INT =
      RuntimeNames.LITERALS.replace("Literals", "wide/FixedInt");
  private static final String INT_TYPE = RuntimeNames.LITERALS.replace("Literals", "wide/IntType");
  private static final int NOT_AN_OVERLOAD = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private final ClassNode caller;
  private final ClassFiles files;
  private final Hierarchy hierarchy;

  ExactOverload(ClassNode caller, ClassFiles files, Hierarchy hierarchy) {
    this.caller = caller;
    this.files = files;
    this.hierarchy = hierarchy;
  }

  /** The descriptor of that overload. */
  Optional<String> of(MethodInsnNode call) {
    if (isJdk(call.owner)) {
      return Optional.empty();
    } else if (ScalarMethods.isFactory(call.name)) {
      return ofFactory(call);
    }
    Map<String, List<GenericType>> variables =
        files.header(call.owner).map(owner -> Declaration.of(owner).variables()).orElse(Map.of());
    List<GenericType> arguments =
        variables.keySet().stream().<GenericType>map(name -> new Variable(name, 0)).toList();
    Optional<String> takingSelfVariable = Optional.empty();
    for (Hierarchy.Supertype supertype : hierarchy.supertypes(new Named(call.owner, arguments))) {
      for (MethodNode method : supertype.node().methods) {
        if (!isOverload(method, call)
            || !Hierarchy.canAccess(caller, supertype.node(), method.access)) {
          continue;
        }
        GenericType parameter =
            Declaration.of(method).parameters().get(0).bind(supertype.variables());
        if (isOwnType(parameter, call.owner)) {
          return Optional.of(method.desc);
        } else if (takingSelfVariable.isEmpty()
            && parameter instanceof Variable variable
            && standsForOwner(variable, variables, call.owner)) {
          takingSelfVariable = Optional.of(method.desc);
        }
      }
    }
    return takingSelfVariable;
  }

  private Optional<String> ofFactory(MethodInsnNode call) {
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    String wideClass = isStatic ? FIXED_INT : INT_TYPE;
    String descriptor = call.desc.replace("(D)", "(Ljava/math/BigDecimal;)");
    return hierarchy.isSubtype(call.owner, wideClass)
            && hierarchy.supertypes(new Named(call.owner)).stream()
                .flatMap(supertype -> supertype.node().methods.stream())
                .anyMatch(method -> method.name.equals(call.name) && method.desc.equals(descriptor))
        ? Optional.of(descriptor)
        : Optional.empty();
  }

  private boolean isOverload(MethodNode method, MethodInsnNode call) {
    if (!method.name.equals(call.name)
        || (method.access & NOT_AN_OVERLOAD) != 0
        || Type.getArgumentCount(method.desc) != 1) {
      return false;
    }
    Type result = Type.getReturnType(method.desc);
    Type wanted = Type.getReturnType(call.desc);
    if (result.getSort() != Type.OBJECT || wanted.getSort() != Type.OBJECT) {
      return result.equals(wanted);
    }
    // In a generic class, one result type may be the erased bound of the other.
    return hierarchy.isSubtype(result.getInternalName(), wanted.getInternalName())
        || hierarchy.isSubtype(wanted.getInternalName(), result.getInternalName());
  }

  private boolean isOwnType(GenericType type, String owner) {
    return type instanceof Named named
        && !isJdk(named.name())
        && hierarchy.isSubtype(owner, named.name());
  }

  /** Whether it is the {@code T} of {@code Real<T extends Real<T>>}. */
  private boolean standsForOwner(
      Variable variable, Map<String, List<GenericType>> bounds, String owner) {
    return bounds.getOrDefault(variable.name(), List.of()).stream()
        .anyMatch(
            bound -> isOwnType(bound, owner) && ((Named) bound).arguments().contains(variable));
  }

  private static boolean isJdk(String className) {
    return className.startsWith("java/");
  }
}
