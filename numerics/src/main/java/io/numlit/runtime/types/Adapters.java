package io.numlit.runtime.types;

import io.numlit.LiteralException;
import io.numlit.NumericAdapter;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the {@link NumericAdapter}s that are registered as services. */
public final class Adapters {
  private Adapters() {}

  /** Returns, as a constant, the adapter for {@code type} that the site's class loader provides. */
  public static @Nullable Node find(Class<?> type, CallerContext caller) {
    NumericAdapter<?> found = null;
    for (NumericAdapter<?> adapter : Providers.BY_CALLER.get(caller.siteClass())) {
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
    return found == null ? null : Node.constant(found);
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
