package io.numlit.core.resolve;

import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.resolve.WitnessCandidate.Origin;
import io.numlit.core.scan.Body;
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
    return list(Origin.PARAMETER, method, hiddenBefore(type, method.method(), declared), declared);
  }

  /** A lambda's method has no signature, and takes what it captures first. */
  static List<WitnessCandidate> ofLambda(Body lambda, List<GenericType> declared) {
    int captured = Type.getArgumentCount(lambda.method().desc) - declared.size();
    return captured < 0 ? List.of() : list(Origin.LAMBDA_PARAMETER, lambda, captured, declared);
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

  private static List<WitnessCandidate> list(
      Origin origin, Body body, int first, List<GenericType> types) {
    List<WitnessCandidate> parameters = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      int slot = body.slotOf(first + i);
      parameters.add(
          new WitnessCandidate(
              origin, name(body, slot, i), types.get(i), new AccessPath.Parameter(body, slot)));
    }
    return parameters;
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
