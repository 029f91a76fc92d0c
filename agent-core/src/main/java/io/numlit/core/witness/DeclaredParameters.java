package io.numlit.core.witness;

import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.Body;
import io.numlit.core.witness.WitnessCandidate.Origin;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** The parameters of a method or lambda, with their generic types. */
final class DeclaredParameters {
  private DeclaredParameters() {}

  static List<WitnessCandidate> ofMethod(ClassNode type, Body method, TypeScope scope) {
    List<GenericType> declared =
        Declaration.of(method.method()).parameters().stream().map(scope::bind).toList();
    int first = hiddenBefore(type, method.method(), declared);
    List<WitnessCandidate> parameters = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      int slot = method.slotOf(first + i);
      AccessPath access = new AccessPath.Variable(method, slot);
      parameters.add(
          new WitnessCandidate(
              Origin.PARAMETER, name(method, slot, i), declared.get(i), access, method));
    }
    return parameters;
  }

  /** The slot of one of the parameters from {@link #ofMethod}. */
  static int slotOf(WitnessCandidate parameter) {
    return ((AccessPath.Variable) parameter.access()).slot();
  }

  /** A lambda's method takes what it captures first, so its parameters are counted from the end. */
  static AccessPath ofLambda(Body lambda, int fromEnd) {
    int position = Type.getArgumentCount(lambda.method().desc) - 1 - fromEnd;
    return new AccessPath.Variable(lambda, lambda.slotOf(position));
  }

  /** A constructor's signature leaves out an enum's name and ordinal, and the outer instance. */
  private static int hiddenBefore(ClassNode type, MethodNode method, List<GenericType> declared) {
    Type[] all = Type.getArgumentTypes(method.desc);
    if (all.length == declared.size()) {
      return 0;
    } else if ((type.access & Opcodes.ACC_ENUM) != 0) {
      return 2;
    }
    boolean outerFirst =
        all[0].getSort() == Type.OBJECT && type.name.startsWith(all[0].getInternalName() + "$");
    return outerFirst && fitsAt(1, all, declared) ? 1 : 0;
  }

  private static boolean fitsAt(int offset, Type[] all, List<GenericType> declared) {
    for (int i = 0; i < declared.size(); i++) {
      if (declared.get(i) instanceof GenericType.Named named
          && !all[offset + i].equals(Type.getObjectType(named.name()))) {
        return false;
      }
    }
    return true;
  }

  private static String name(Body body, int slot, int position) {
    List<LocalVariableNode> variables = body.method().localVariables;
    for (LocalVariableNode variable :
        variables == null ? List.<LocalVariableNode>of() : variables) {
      if (variable.index == slot) {
        return variable.name;
      }
    }
    return "parameter " + (position + 1);
  }
}
