package io.numlit.runtime.planner;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.TwinFunction;
import io.numlit.runtime.types.CallerType;
import io.numlit.runtime.types.TypeRecipe;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;

/** The method that a site calls in {@code T}, and its twin. Both take any receiver first. */
public record TwinCall(MethodHandle plain, MethodHandle twin) {
  /** Plans the site, whose expression is a {@link TwinFunction#CALL}. */
  public Node plan(Planner planner, TypeRecipe recipe) {
    Arithmetic arithmetic = planner.arithmetic;
    Node[] arguments = arguments(planner);
    CallerType type = CallerType.of(recipe, planner.valueClass, planner.caller);
    boolean asPlain = type.isPlainWrapper() && isOwnType(planner);
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].fails()) {
        return arguments[i];
      } else if (!asPlain && isT(i)) {
        arguments[i] = arithmetic.box(arguments[i]);
      }
    }
    if (asPlain) {
      Node result = Callee.of(plain).call(arguments);
      return result.type == twin.type().erase().returnType() ? result : arithmetic.box(result);
    }
    Node[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = Node.constant(type);
    return Callee.of(twin).call(all);
  }

  /** Plans each argument: a carried T, or whatever is passed on as it is. */
  static Node[] arguments(Planner planner) {
    List<Expression> parts = planner.site.expression().parts();
    Node[] arguments = new Node[parts.size()];
    for (int i = 0; i < arguments.length; i++) {
      Expression part = parts.get(i);
      arguments[i] =
          TwinFunction.calledBy(part) == TwinFunction.AS_IS
              ? planner.argument(part.parts().get(0))
              : planner.planPart(part);
    }
    return arguments;
  }

  private boolean isT(int parameter) {
    return plain.type().parameterType(parameter).isPrimitive()
        && !twin.type().parameterType(parameter).isPrimitive();
  }

  /**
   * Whether T only wraps the plain method's type and there is no array to convert. The plain method
   * then gives the same bits as its twin, and boxes nothing on the way.
   */
  private boolean isOwnType(Planner planner) {
    Class<?> carrier = planner.arithmetic.carrier;
    MethodType own = plain.type();
    boolean same = Types.wrap(carrier) == planner.valueClass;
    boolean usesCarrier = own.returnType() != twin.type().returnType();
    same &= !usesCarrier || own.returnType() == carrier;
    for (int i = 0; i < own.parameterCount(); i++) {
      if (own.parameterType(i) != twin.type().parameterType(i)) {
        usesCarrier = true;
        same &= own.parameterType(i) == carrier;
      }
    }
    return same && usesCarrier;
  }
}
