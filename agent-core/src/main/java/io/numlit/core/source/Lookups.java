package io.numlit.core.source;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Unknown;
import io.numlit.core.syntax.Unit;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** The methods that take an Object, but quietly find nothing unless it has one particular type. */
final class Lookups {
  private static final Set<String> NAMES =
      Set.of(
          """
          equals contains containsKey containsValue get getOrDefault indexOf lastIndexOf search
          remove removeFirstOccurrence removeLastOccurrence frequency"""
              .split("\\s"));

  private Lookups() {}

  static boolean includes(MethodInvocationTree call) {
    return NAMES.contains(Unit.methodName(call));
  }

  /** The type that such a call looks for in one of its arguments. */
  static GenericType soughtBy(MethodInvocationTree call, int argument, Unit unit) {
    if (!(call.getMethodSelect() instanceof MemberSelectTree select
        && unit.element(select) instanceof ExecutableElement method
        && method.getEnclosingElement() instanceof TypeElement owner)) {
      return Unknown.SOUGHT;
    }
    String name = Unit.methodName(call);
    TypeMirror receiver = unit.type(select.getExpression());
    List<? extends TypeParameterElement> variables = owner.getTypeParameters();
    GenericType found = Unknown.TYPE;
    if (name.equals("equals") && !method.getModifiers().contains(Modifier.STATIC)) {
      found = unit.types().generic(receiver);
    } else if (name.equals("equals") && call.getArguments().size() == 2) {
      found = unit.types().generic(unit.type(call.getArguments().get(1 - argument)));
    } else if (!variables.isEmpty() && unit.types().internalName(owner).startsWith("java/util/")) {
      // A map's own contains, like its second argument, is about values.
      boolean value = argument > 0 || name.equals("contains") || name.equals("containsValue");
      found = unit.types().argument(receiver, variables.get(value ? variables.size() - 1 : 0));
    }
    return found == Unknown.TYPE || found.equals(GenericType.Named.OBJECT) ? Unknown.SOUGHT : found;
  }
}
