package io.numlit.core.witness;

import io.numlit.core.scan.Body;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What is not ready yet at a point in a constructor or static initializer. */
public final class ConstructionOrder {
  private ConstructionOrder() {}

  /** False in static code and before {@code super(...)}. */
  public static boolean hasThis(Body body, AbstractInsnNode at) {
    if (body.isLambda()) {
      return body.creations().stream().allMatch(made -> hasThis(made.parent(), made.instruction()));
    }
    return !body.isStatic()
        && (!body.method().name.equals("<init>")
            || constructorCallBefore(body.method(), at) != null);
  }

  /** The field of the class that the access reads, if the constructing code has not set it yet. */
  static Optional<FieldNode> unassigned(
      ClassNode type, Body body, AbstractInsnNode at, AccessPath access) {
    String field;
    if (body.method().name.equals("<clinit>") && access instanceof AccessPath.StaticField read) {
      field = read.name();
    } else if (body.method().name.equals("<init>")
        && access instanceof AccessPath.Field read
        && read.owner().equals(type.name)) {
      MethodInsnNode call = constructorCallBefore(body.method(), at);
      if (call != null && call.owner.equals(type.name)) {
        return Optional.empty();
      }
      field = read.name();
    } else {
      return Optional.empty();
    }
    return type.fields.stream()
        .filter(declared -> declared.name.equals(field) && !isStoredBefore(type.name, field, at))
        .findFirst();
  }

  private static boolean isStoredBefore(String owner, String field, AbstractInsnNode at) {
    for (AbstractInsnNode before = at; before != null; before = before.getPrevious()) {
      if (before instanceof FieldInsnNode store
          && (store.getOpcode() == Opcodes.PUTFIELD || store.getOpcode() == Opcodes.PUTSTATIC)
          && store.owner.equals(owner)
          && store.name.equals(field)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The {@code super(...)} or {@code this(...)} call, if it comes before {@code at}, or with null
   * wherever it is. It is the only constructor call that belongs to no {@code new}.
   */
  static @Nullable MethodInsnNode constructorCallBefore(
      MethodNode constructor, @Nullable AbstractInsnNode at) {
    int unconstructed = 0;
    for (AbstractInsnNode instruction : constructor.instructions) {
      if (instruction.equals(at)) {
        break;
      } else if (instruction.getOpcode() == Opcodes.NEW) {
        unconstructed++;
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && unconstructed-- == 0) {
        return call;
      }
    }
    return null;
  }
}
