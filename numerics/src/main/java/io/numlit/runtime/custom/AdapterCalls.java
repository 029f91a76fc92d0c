package io.numlit.runtime.custom;

import io.numlit.NumericAdapter;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plans calls of a {@link NumericAdapter}'s operators. */
final class AdapterCalls {
  private final Node adapter;

  /** {@code adapter} is a constant. */
  AdapterCalls(Node adapter) {
    this.adapter = adapter;
  }

  @Nullable Node apply(String name, Node[] operands) {
    return switch (operands.length) {
      case 1 -> call(offered("unary", name), Function.class, "apply", operands);
      case 2 -> call(offered("binary", name), BiFunction.class, "apply", operands);
      default -> null;
    };
  }

  @Nullable Node applyCount(String name, Node value, Node count) {
    return call(offered("withCount", name), BiFunction.class, "apply", value, count);
  }

  @Nullable Node compare(Node left, Node right) {
    return call(
        Callee.method(NumericAdapter.class, "order").call(adapter),
        Comparator.class,
        "compare",
        left,
        right);
  }

  private Node offered(String kind, String name) {
    return Callee.method(NumericAdapter.class, kind, String.class)
        .call(adapter, Node.constant(name));
  }

  private static @Nullable Node call(
      Node optional, Class<?> kind, String method, Node... operands) {
    Optional<?> function = (Optional<?>) optional.value();
    if (function.isEmpty()) {
      return null;
    }
    List<Node> all = new ArrayList<>(List.of(operands));
    all.add(0, Node.madeBy(Callee.method(Optional.class, "get").call(optional), function.get()));
    return Callee.method(kind, method, Types.repeat(Object.class, operands.length))
        .call(all.toArray(new Node[0]));
  }
}
