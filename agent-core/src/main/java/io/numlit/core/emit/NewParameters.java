package io.numlit.core.emit;

import io.numlit.core.scan.Body;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LocalVariableAnnotationNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ParameterNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Inserts reference parameters into a method, moving its variables up to make room. */
final class NewParameters {
  private NewParameters() {}

  /** Returns the slot of the first new parameter. */
  static int insert(Body body, int position, List<Type> types) {
    MethodNode method = body.method();
    int first = body.slotOf(position);
    IntUnaryOperator moved = slot -> slot >= first ? slot + types.size() : slot;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof VarInsnNode access) {
        access.var = moved.applyAsInt(access.var);
      } else if (instruction instanceof IincInsnNode increment) {
        increment.var = moved.applyAsInt(increment.var);
      }
    }
    if (method.localVariables != null) {
      method.localVariables.forEach(variable -> variable.index = moved.applyAsInt(variable.index));
    }
    move(method.visibleLocalVariableAnnotations, moved);
    move(method.invisibleLocalVariableAnnotations, moved);
    if (method.parameters != null) {
      ParameterNode unnamed = new ParameterNode(null, Opcodes.ACC_SYNTHETIC);
      method.parameters.addAll(position, Collections.nCopies(types.size(), unnamed));
    }
    method.maxLocals += types.size();
    method.desc = descriptor(method.desc, position, types);
    return first;
  }

  static String descriptor(String descriptor, int position, List<Type> inserted) {
    List<Type> parameters = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(descriptor)));
    parameters.addAll(position, inserted);
    return Type.getMethodDescriptor(
        Type.getReturnType(descriptor), parameters.toArray(Type[]::new));
  }

  private static void move(
      @Nullable List<LocalVariableAnnotationNode> annotations, IntUnaryOperator moved) {
    if (annotations != null) {
      annotations.forEach(annotation -> annotation.index.replaceAll(moved::applyAsInt));
    }
  }
}
