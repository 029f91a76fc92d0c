package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.NumericAdapter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plans calls of a {@link NumericAdapter}'s operators. */
final class Adapted {
  private final NumericAdapter<?> adapter;

  Adapted(NumericAdapter<?> adapter) {
    this.adapter = adapter;
  }

  /** Returns the adapter for {@code type} that the caller's class loader provides, if any. */
  static @Nullable NumericAdapter<?> find(Class<?> type, Scope scope) {
    NumericAdapter<?> found = null;
    for (NumericAdapter<?> adapter : Providers.BY_CALLER.get(scope.caller())) {
      if (adapter.valueClass() == type) {
        if (found != null) {
          throw new LiteralException(
              found.getClass().getName()
                  + " and "
                  + adapter.getClass().getName()
                  + " both adapt "
                  + Messages.name(type)
                  + "; register only one");
        }
        found = adapter;
      }
    }
    return found;
  }

  @Nullable Node apply(String name, Node[] operands) {
    return switch (operands.length) {
      case 1 -> plan(Function.class, "apply", adapter.unary(name), operands);
      case 2 -> plan(BiFunction.class, "apply", adapter.binary(name), operands);
      default -> null;
    };
  }

  @Nullable Node applyCount(String name, Node value, Node count) {
    return plan(BiFunction.class, "apply", adapter.withCount(name), value, count);
  }

  @Nullable Node compare(Node left, Node right) {
    return plan(Comparator.class, "compare", adapter.order(), left, right);
  }

  private static @Nullable Node plan(
      Class<?> kind, String method, Optional<?> function, Node... operands) {
    if (function.isEmpty()) {
      return null;
    }
    List<Node> all = new ArrayList<>(List.of(operands));
    all.add(0, Node.constant(function.get()));
    return Node.call(kind, method, all.toArray(new Node[0]));
  }

  private static final class Providers extends ClassValue<List<NumericAdapter<?>>> {
    static final Providers BY_CALLER = new Providers();

    @Override
    protected List<NumericAdapter<?>> computeValue(Class<?> caller) {
      List<NumericAdapter<?>> adapters = new ArrayList<>();
      try {
        for (NumericAdapter<?> adapter :
            ServiceLoader.load(NumericAdapter.class, caller.getClassLoader())) {
          adapters.add(adapter);
        }
      } catch (ServiceConfigurationError e) {
        throw new LiteralException(
            "a NumericAdapter cannot be loaded: " + e.getMessage() + "; mend its registration", e);
      }
      return adapters;
    }
  }
}
