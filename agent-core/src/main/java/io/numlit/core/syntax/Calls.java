package io.numlit.core.syntax;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.ScalarMethods;
import java.util.Arrays;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Tells the calls that matter from the user's own methods of the same name. A call that javac could
 * not resolve goes by its name; the bytecode has the last word.
 */
public final class Calls {
  private static final Set<TypeKind> SCALARS =
      Set.of(TypeKind.INT, TypeKind.LONG, TypeKind.FLOAT, TypeKind.DOUBLE);

  private final Unit unit;

  public Calls(Unit unit) {
    this.unit = unit;
  }

  public boolean isLit(MethodInvocationTree call) {
    return Unit.methodName(call).equals("lit") && isMarker(call);
  }

  public boolean isOperandMarker(MethodInvocationTree call) {
    String name = Unit.methodName(call);
    return (name.equals("val") || name.equals("bits")) && isMarker(call);
  }

  private boolean isMarker(MethodInvocationTree call) {
    if (call.getArguments().size() != 1) {
      return false;
    }
    return unit.element(call.getMethodSelect()) instanceof ExecutableElement method
        ? owner(method).equals(RuntimeNames.LITERALS)
        : isBareOrQualifiedBy(call, "Literals");
  }

  boolean isMathFunction(MethodInvocationTree call) {
    if (call.getArguments().isEmpty()) {
      return false;
    } else if (unit.element(call.getMethodSelect()) instanceof ExecutableElement method) {
      return isOfMath(method);
    }
    String name = Unit.methodName(call);
    return isBareOrQualifiedBy(call, "Math")
        && Arrays.stream(Math.class.getMethods()).anyMatch(math -> math.getName().equals(name));
  }

  boolean isOfMath(Element member) {
    String owner = owner(member);
    return owner.equals("java/lang/Math") || owner.equals("java/lang/StrictMath");
  }

  public boolean isScalarCall(MethodInvocationTree call) {
    if (call.getArguments().size() != 1 || !ScalarMethods.includes(Unit.methodName(call))) {
      return false;
    } else if (call.getMethodSelect() instanceof MemberSelectTree select
        && isNamed(select.getExpression(), "super")) {
      return false;
    }
    return !(unit.element(call.getMethodSelect()) instanceof ExecutableElement method)
        || (!method.getModifiers().contains(Modifier.STATIC)
            && method.getParameters().size() == 1
            && SCALARS.contains(method.getParameters().get(0).asType().getKind()));
  }

  private String owner(Element member) {
    return member.getEnclosingElement() instanceof TypeElement type
        ? unit.types().internalName(type)
        : "";
  }

  private static boolean isBareOrQualifiedBy(MethodInvocationTree call, String classNameEnd) {
    return !(call.getMethodSelect() instanceof MemberSelectTree select)
        || select.getExpression().toString().endsWith(classNameEnd);
  }

  private static boolean isNamed(ExpressionTree tree, String name) {
    return (tree instanceof IdentifierTree simple && simple.getName().contentEquals(name))
        || (tree instanceof MemberSelectTree select && select.getIdentifier().contentEquals(name));
  }
}
