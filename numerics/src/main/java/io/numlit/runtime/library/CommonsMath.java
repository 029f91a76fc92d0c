package io.numlit.runtime.library;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Apache Commons Math 3, where it differs from its descendant {@link Hipparchus}. */
final class CommonsMath implements Library {
  /** The derivative types, which have {@code createConstant} in place of {@code newInstance}. */
  private static boolean isDerivative(Members members) {
    return members.has("createConstant") && members.has("getReal") && !members.has("newInstance");
  }

  /** Each call of a DerivativeStructure's getField() gives a new field that equals no other. */
  @Override
  public @Nullable Node format(Members members, Node value) {
    Node parameters =
        isDerivative(members)
            ? members.call("getFreeParameters", int.class, Node.argument(0))
            : null;
    Node order = members.call("getOrder", int.class, Node.argument(0));
    return parameters == null || order == null
        ? null
        : Node.with(
            Callee.method(List.class, "of", Object.class, Object.class).call(parameters, order),
            value);
  }

  @Override
  public boolean isFloating(Members members) {
    return isDerivative(members);
  }

  @Override
  public @Nullable Node staticFactory(Members members, Class<?> parameter, Node number) {
    return isDerivative(members)
        ? members.call("createConstant", members.type, new Class<?>[] {parameter}, number)
        : null;
  }

  @Override
  public @Nullable Node instanceFactory(
      Members members, Node sample, Class<?> parameter, Node number) {
    return isDerivative(members)
        ? members.call(
            "createConstant",
            members.type,
            new Class<?>[] {members.type, parameter},
            sample,
            number)
        : null;
  }
}
