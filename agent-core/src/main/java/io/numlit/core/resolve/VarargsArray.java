package io.numlit.core.resolve;

import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.SiteProblem;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * In {@code List.of(lit(1))} Java takes the result of {@code lit} for the whole array of a varargs
 * parameter. It means the only element, so the site must make the array around it.
 */
final class VarargsArray {
  private VarargsArray() {}

  /** The element type of that array; empty where the result is not taken for an array. */
  static Optional<Type> elementAt(CodeSite site, String text, Hierarchy hierarchy)
      throws SiteProblem {
    if (!(Instructions.next(site.instruction()) instanceof TypeInsnNode cast)
        || cast.getOpcode() != Opcodes.CHECKCAST
        || !cast.desc.startsWith("[")) {
      return Optional.empty();
    }
    Type element = Type.getType(cast.desc.substring(1));
    if (element.getSort() == Type.OBJECT
        && consumer(cast) instanceof MethodInsnNode call
        && isVarargs(call, hierarchy)) {
      return Optional.of(element);
    }
    throw new SiteProblem(
        "%s stands where Java expects a %s[], but it is one number; assign it to a variable of a numeric type first, or write Literals.<Double>lit(...) with the type you mean"
            .formatted(text, element.getClassName()));
  }

  /**
   * The instruction that uses the value, after any further casts and the jump that ends an arm of a
   * conditional.
   */
  private static AbstractInsnNode consumer(AbstractInsnNode cast) {
    AbstractInsnNode at = cast;
    while (at.getOpcode() == Opcodes.CHECKCAST || at.getOpcode() == Opcodes.GOTO) {
      at = Instructions.next(at instanceof JumpInsnNode jump ? jump.label : at);
    }
    return at;
  }

  private static boolean isVarargs(MethodInsnNode call, Hierarchy hierarchy) {
    return hierarchy.supertypes(new Named(call.owner)).stream()
        .flatMap(supertype -> supertype.node().methods.stream())
        .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
        .anyMatch(method -> (method.access & Opcodes.ACC_VARARGS) != 0);
  }
}
