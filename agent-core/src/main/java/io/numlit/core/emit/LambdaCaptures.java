package io.numlit.core.emit;

import static java.util.Objects.requireNonNull;

import io.numlit.core.scan.Body;
import io.numlit.core.witness.AccessPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Brings witnesses to the code that needs them, through as many lambdas as lie between. */
final class LambdaCaptures {
  private final String owner;
  // For each lambda, what it captures in order, and whether the value is ever read.
  private final Map<Body, Map<AccessPath, Boolean>> added = new LinkedHashMap<>();
  private final Map<Body, Integer> firstAddedSlot = new LinkedHashMap<>();

  LambdaCaptures(String owner) {
    this.owner = owner;
  }

  /**
   * Notes that {@code body} will load {@code access}. All such calls come before {@link #apply}.
   */
  void require(Body body, AccessPath access) {
    add(body, access, true);
  }

  /** Gives a lambda a place for the value, which stays null unless the value is also required. */
  void reserve(Body body, AccessPath access) {
    add(body, access, false);
  }

  private void add(Body body, AccessPath access, boolean required) {
    if (mustCapture(body, access)) {
      Map<AccessPath, Boolean> captured =
          added.computeIfAbsent(body, lambda -> new LinkedHashMap<>());
      Boolean before = captured.get(access);
      if (before == null || (required && !before)) {
        captured.put(access, required);
        body.creations().forEach(made -> add(made.parent(), access, required));
      }
    } else if (access instanceof AccessPath.Field field) {
      add(body, field.object(), required);
    } else if (access instanceof AccessPath.Getter getter) {
      add(body, getter.object(), required);
    }
  }

  /** Gives the lambdas their new parameters, and adds each changed method to {@code changed}. */
  void apply(Set<Body> changed) {
    added.forEach(
        (lambda, captured) -> {
          List<Type> types = captured.keySet().stream().map(this::typeOf).toList();
          firstAddedSlot.put(lambda, LambdaSignature.addCaptures(lambda, types));
          changed.add(lambda);
          lambda.deserializations().forEach(made -> changed.add(made.parent()));
        });
    added.forEach(
        (lambda, captured) -> {
          for (Body.Creation made : lambda.creations()) {
            InsnList code = made.parent().method().instructions;
            InsnList values = new InsnList();
            captured.forEach(
                (value, required) -> {
                  if (required) {
                    values.add(load(made.parent(), value));
                  } else {
                    values.add(new InsnNode(Opcodes.ACONST_NULL));
                  }
                });
            code.insertBefore(made.instruction(), values);
            changed.add(made.parent());
          }
        });
  }

  InsnList load(Body body, AccessPath access) {
    InsnList code = new InsnList();
    List<AccessPath> captured = List.copyOf(added.getOrDefault(body, Map.of()).keySet());
    int firstAdded = firstAddedSlot.getOrDefault(body, 0);
    if (captured.contains(access)) {
      code.add(new VarInsnNode(Opcodes.ALOAD, firstAdded + captured.indexOf(access)));
    } else if (access instanceof AccessPath.Variable variable) {
      int shift = variable.slot() >= firstAdded ? captured.size() : 0;
      code.add(new VarInsnNode(Opcodes.ALOAD, variable.slot() + shift));
    } else if (access instanceof AccessPath.ConstructorParameter parameter) {
      code.add(
          new VarInsnNode(
              Opcodes.ALOAD, requireNonNull(parameter.slots().get(body.method().desc))));
    } else if (access instanceof AccessPath.Getter getter) {
      code.add(loadAs(getter.owner(), body, getter.object()));
      String descriptor = AccessPath.Getter.descriptor(getter.owner());
      code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, getter.owner(), getter.name(), descriptor));
    } else if (access instanceof AccessPath.Field field) {
      code.add(loadAs(field.owner(), body, field.object()));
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

  /** A lambda captures any value but {@code this} as an Object. */
  private InsnList loadAs(String type, Body body, AccessPath object) {
    InsnList code = load(body, object);
    if (object != AccessPath.This.OBJECT && mustCapture(body, object)) {
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, type));
    }
    return code;
  }

  /**
   * A lambda reads a field when it runs, through a captured {@code this}. A serializable one keeps
   * the field's value instead, since the object around it may not be serializable.
   */
  private static boolean mustCapture(Body body, AccessPath access) {
    if (access instanceof AccessPath.Variable variable) {
      return !variable.owner().equals(body);
    }
    boolean isField = access instanceof AccessPath.Field || access instanceof AccessPath.Getter;
    return body.isLambda()
        && (access instanceof AccessPath.ConstructorParameter
            || (body.isStatic()
                && (access instanceof AccessPath.This || (isField && body.isSerializable()))));
  }

  private Type typeOf(AccessPath access) {
    return access instanceof AccessPath.This
        ? Type.getObjectType(owner)
        : Type.getType(Object.class);
  }
}
