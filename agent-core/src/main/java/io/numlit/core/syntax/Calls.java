package io.numlit.core.syntax;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import io.numlit.core.classes.MathClasses;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.ScalarMethods;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinNames;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/**
 * Tells the calls that matter from the user's own methods of the same name. A call that javac could
 * not resolve goes by its name; the bytecode has the last word.
 */
public final class Calls {

  private final Unit unit;

  public Calls(Unit unit) {
    this.unit = unit;
  }

  /** Whether the statement is {@code super(...)} or {@code this(...)}. */
  public static boolean isOfConstructor(StatementTree statement) {
    return statement instanceof ExpressionStatementTree expression
        && expression.getExpression() instanceof MethodInvocationTree call
        && (Unit.methodName(call).equals("super") || Unit.methodName(call).equals("this"));
  }

  public boolean isLit(MethodInvocationTree call) {
    String name = Unit.methodName(call);
    return (name.equals("lit") || name.equals("lits")) && isMarker(call);
  }

  boolean isOperandMarker(MethodInvocationTree call) {
    String name = Unit.methodName(call);
    return (name.equals("val") || name.equals("vals") || name.equals("bits")) && isMarker(call);
  }

  private boolean isMarker(MethodInvocationTree call) {
    if (call.getArguments().size() != 1) {
      return false;
    }
    return unit.element(call.getMethodSelect()) instanceof ExecutableElement method
        ? unit.ownerOf(method).equals(RuntimeNames.LITERALS)
        : isBareOrQualifiedBy(call, "Literals");
  }

  boolean isMathFunction(MethodInvocationTree call) {
    if (call.getArguments().isEmpty()) {
      return false;
    } else if (unit.element(call.getMethodSelect()) instanceof ExecutableElement method) {
      return MathClasses.isFunction(unit.ownerOf(method), descriptor(method));
    }
    String name = Unit.methodName(call);
    return isBareOrQualifiedBy(call, "Math")
        && Arrays.stream(Math.class.getMethods()).anyMatch(math -> math.getName().equals(name));
  }

  /** The type that stands for T in the called method, if that is marked {@code @AnyNumber}. */
  public Optional<NumberKind> twinKind(MethodInvocationTree call) {
    if (!(unit.element(call.getMethodSelect()) instanceof ExecutableElement method)
        || method.getKind() != ElementKind.METHOD) {
      return Optional.empty();
    }
    return markOf(method)
        .or(
            () ->
                markOf(Objects.requireNonNull(method.getEnclosingElement()))
                    .filter(
                        kind ->
                            isOfKind(method.getReturnType(), kind)
                                || method.getParameters().stream()
                                    .anyMatch(parameter -> isOfKind(parameter.asType(), kind))));
  }

  private Optional<NumberKind> markOf(Element element) {
    return element.getAnnotationMirrors().stream()
        .filter(
            mark ->
                unit.types()
                    .descriptor(mark.getAnnotationType())
                    .equals(TwinNames.ANNOTATION_DESCRIPTOR))
        .map(
            mark ->
                mark.getElementValues().values().stream()
                    .map(value -> value.getValue().toString())
                    .findAny()
                    .orElse("double"))
        .flatMap(
            name -> Stream.of(NumberKind.values()).filter(kind -> kind.toString().equals(name)))
        .findAny();
  }

  /** Whether the type is the kind's, or an array of it. */
  boolean isOfKind(TypeMirror type, NumberKind kind) {
    return unit.types().descriptor(type).replace("[", "").equals(kind.type().getDescriptor());
  }

  public boolean isScalarCall(MethodInvocationTree call) {
    String name = Unit.methodName(call);
    if (call.getArguments().size() != 1
        || !(ScalarMethods.includes(name) || ScalarMethods.isFactory(name))) {
      return false;
    } else if (call.getMethodSelect() instanceof MemberSelectTree select
        && isNamed(select.getExpression(), "super")) {
      return false;
    }
    return !(unit.element(call.getMethodSelect()) instanceof ExecutableElement method)
        || ScalarMethods.isSite(
            name, descriptor(method), method.getModifiers().contains(Modifier.STATIC));
  }

  /**
   * Whether the class file may have some other call here: javac could not resolve this one, or it
   * is private, and a class file older than Java 11 may make it through an accessor.
   */
  public boolean isInDoubt(MethodInvocationTree call) {
    return !(unit.element(call.getMethodSelect()) instanceof ExecutableElement method)
        || method.getModifiers().contains(Modifier.PRIVATE);
  }

  private String descriptor(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> unit.types().descriptor(parameter.asType()))
        .collect(
            Collectors.joining("", "(", ")" + unit.types().descriptor(method.getReturnType())));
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
