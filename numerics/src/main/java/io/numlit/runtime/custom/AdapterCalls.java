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

  /** Where overflow must be detected, the adapter is first asked for the Exact form. */
  @Nullable Node apply(String name, boolean checked, Node... operands) {
    Node exact =
        checked && OverflowCheck.canOverflow(name)
            ? apply(name.concat("Exact"), false, operands)
            : null;
    if (exact != null) {
      return exact;
    }
    return switch (operands.length) {
      case 1 -> call(offered("unary", name), Function.class, "apply", operands);
      case 2 -> call(offered("binary", name), BiFunction.class, "apply", operands);
      default -> null;
    };
  }

  /** {@code count} is a long. */
  @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    Node exact =
        checked && OverflowCheck.canOverflow(name)
            ? applyCount(name.concat("Exact"), false, value, count)
            : null;
    return exact != null
        ? exact
        : call(
            offered("withCount", name),
            BiFunction.class,
            "apply",
            value,
            Power.countAsInt(name, count));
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
