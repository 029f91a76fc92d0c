package io.numlit.core.source;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import io.numlit.core.classes.GenericType;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** The methods that take an Object, but quietly find nothing unless it has one particular type. */
final class Lookups {
  private static final Set<String> OF_COLLECTIONS =
      Set.of(
          "contains",
          "containsKey",
          "containsValue",
          "get",
          "getOrDefault",
          "indexOf",
          "lastIndexOf",
          "remove");

  private Lookups() {}

  /** The type that the call looks for in its first argument, if it is such a method. */
  static GenericType soughtBy(MethodInvocationTree call, Unit unit) {
    if (!(call.getMethodSelect() instanceof MemberSelectTree select
        && unit.element(select) instanceof ExecutableElement method
        && method.getEnclosingElement() instanceof TypeElement owner)) {
      return GenericType.Unknown.TYPE;
    }
    String name = Unit.methodName(call);
    TypeMirror receiver = unit.type(select.getExpression());
    if (name.equals("equals")) {
      boolean ofTwo = method.getModifiers().contains(Modifier.STATIC);
      return ofTwo ? GenericType.Unknown.TYPE : unit.types().generic(receiver);
    }
    List<? extends TypeParameterElement> variables = owner.getTypeParameters();
    if (!OF_COLLECTIONS.contains(name)
        || variables.isEmpty()
        || !unit.types().internalName(owner).startsWith("java/util/")) {
      return GenericType.Unknown.TYPE;
    }
    int position = name.equals("containsValue") ? variables.size() - 1 : 0;
    return unit.types().argument(receiver, variables.get(position));
  }
}
