package io.numlit.core.emit;

import io.numlit.core.resolve.AccessPath;
import io.numlit.core.scan.Body;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.VarInsnNode;

/** Brings witnesses to the code that needs them, through as many lambdas as lie between. */
final class LambdaCaptures {
  private final String owner;
  private final Map<Body, List<AccessPath>> added = new LinkedHashMap<>();
  private final Map<Body, Integer> firstAddedSlot = new LinkedHashMap<>();

  LambdaCaptures(String owner) {
    this.owner = owner;
  }

  /**
   * Notes that {@code body} will load {@code access}. All such calls come before {@link #apply}.
   */
  void require(Body body, AccessPath access) {
    if (!mustCapture(body, access)) {
      if (access instanceof AccessPath.Field field) {
        require(body, field.object());
      }
      return;
    }
    List<AccessPath> captured = added.computeIfAbsent(body, lambda -> new ArrayList<>());
    if (!captured.contains(access)) {
      captured.add(access);
      body.creations().forEach(made -> require(made.parent(), access));
    }
  }

  /** Gives the lambdas their new parameters, and adds each changed method to {@code changed}. */
  void apply(Set<Body> changed) {
    added.forEach(
        (lambda, captured) -> {
          List<Type> types = captured.stream().map(this::typeOf).toList();
          firstAddedSlot.put(lambda, LambdaSignature.addCaptures(lambda, types));
          changed.add(lambda);
          lambda.deserializations().forEach(made -> changed.add(made.parent()));
        });
    added.forEach(
        (lambda, captured) -> {
          for (Body.Creation made : lambda.creations()) {
            InsnList code = made.parent().method().instructions;
            captured.forEach(
                value -> code.insertBefore(made.instruction(), load(made.parent(), value)));
            changed.add(made.parent());
          }
        });
  }

  InsnList load(Body body, AccessPath access) {
    InsnList code = new InsnList();
    List<AccessPath> captured = added.getOrDefault(body, List.of());
    int firstAdded = firstAddedSlot.getOrDefault(body, 0);
    if (captured.contains(access)) {
      code.add(new VarInsnNode(Opcodes.ALOAD, firstAdded + captured.indexOf(access)));
    } else if (access instanceof AccessPath.Parameter parameter) {
      int shift = parameter.slot() >= firstAdded ? captured.size() : 0;
      code.add(new VarInsnNode(Opcodes.ALOAD, parameter.slot() + shift));
    } else if (access instanceof AccessPath.Field field) {
      code.add(load(body, field.object()));
      code.add(
          new FieldInsnNode(Opcodes.GETFIELD, field.owner(), field.name(), field.descriptor()));
    } else if (access instanceof AccessPath.StaticField field) {
      code.add(
          new FieldInsnNode(Opcodes.GETSTATIC, field.owner(), field.name(), field.descriptor()));
    } else {
      code.add(new VarInsnNode(Opcodes.ALOAD, 0));
    }
    return code;
  }

  /**
   * A lambda reads a field when it runs, through a captured {@code this}. A serializable one keeps
   * the field's value instead, since the object around it may not be serializable.
   */
  private static boolean mustCapture(Body body, AccessPath access) {
    if (access instanceof AccessPath.Parameter parameter) {
      return !parameter.owner().equals(body);
    }
    return body.isLambda()
        && body.isStatic()
        && (access instanceof AccessPath.This
            || (access instanceof AccessPath.Field && isSerialized(body)));
  }

  private static boolean isSerialized(Body body) {
    return !body.deserializations().isEmpty()
        || body.creations().stream().anyMatch(made -> isSerialized(made.parent()));
  }

  private Type typeOf(AccessPath access) {
    return access instanceof AccessPath.This
        ? Type.getObjectType(owner)
        : Type.getType(Object.class);
  }
}
