package io.numlit.runtime.types;

import static java.util.Objects.requireNonNull;

import io.numlit.LiteralException;
import io.numlit.NumericAdapter;
import io.numlit.runtime.custom.GenericFit;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The adapters that the class loader of one class provides. */
final class RegisteredAdapters {
  /** ServiceLoader goes on after a provider that it cannot load, but need not come to an end. */
  private static final int MAX_FAILURES = 100;

  private static final ClassValue<RegisteredAdapters> BY_SITE_CLASS =
      new ClassValue<>() {
        @Override
        protected RegisteredAdapters computeValue(Class<?> siteClass) {
          return new RegisteredAdapters(siteClass);
        }
      };

  private final List<Registration> registrations = new ArrayList<>();
  private @Nullable ServiceConfigurationError broken;

  /** Whether a registration is broken, and a shrinker may have taken its class. */
  private final boolean lostToShrinker;

  private RegisteredAdapters(Class<?> siteClass) {
    Iterator<? extends ServiceLoader.Provider<?>> providers =
        ServiceLoader.load(NumericAdapter.class, siteClass.getClassLoader()).stream().iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        registrations.add(new Registration(providers.next()));
      } catch (ServiceConfigurationError e) {
        broken = broken != null ? broken : e;
        failures++;
      }
    }
    lostToShrinker =
        broken != null && ShrinkerTraces.writerOf(siteClass) == ShrinkerTraces.Writer.SHRINKER;
  }

  static int count(Class<?> siteClass) {
    return BY_SITE_CLASS.get(siteClass).registrations.size();
  }

  static Map<String, String> adaptedClasses(Class<?> siteClass) {
    Map<String, String> adapted = new TreeMap<>();
    for (Registration next : BY_SITE_CLASS.get(siteClass).registrations) {
      try {
        adapted.put(next.provider.type().getName(), next.adaptedClass().getName());
      } catch (LiteralException cannotStart) {
        // Then it gives no number either.
      }
    }
    return adapted;
  }

  /** With {@code needed}, a broken registration is a problem unless an adapter is found anyway. */
  static boolean exists(Class<?> type, Class<?> siteClass, boolean needed) {
    return find(type, siteClass, needed) != null;
  }

  /** Starts the adapter, which exists, and returns it as a constant. */
  static Node plan(Class<?> type, Class<?> siteClass) {
    return requireNonNull(find(type, siteClass, false)).plan();
  }

  private static @Nullable Registration find(Class<?> type, Class<?> siteClass, boolean needed) {
    RegisteredAdapters all = BY_SITE_CLASS.get(siteClass);
    Registration found = null;
    for (Registration next : all.registrations) {
      // Inside an adapter a built-in type is the JDK's own, or the adapter would call itself.
      boolean inside = type.getClassLoader() == null && isWithin(siteClass, next.provider.type());
      if (!inside && next.adaptedClass() == type) {
        if (found != null) {
          throw new LiteralException(
              found.provider.type().getName()
                  + " and "
                  + next.provider.type().getName()
                  + " both adapt "
                  + Messages.name(type)
                  + "; register only one");
        }
        found = next;
      }
    }
    if (found == null && all.broken != null && all.lostToShrinker) {
      throw new LiteralException(
          Messages.shrunk("the program has lost a registered NumericAdapter"), all.broken);
    } else if (found == null && needed && all.broken != null) {
      throw cannotLoad(all.broken);
    }
    return found;
  }

  private static boolean isWithin(Class<?> inner, Class<?> outer) {
    return inner == outer || inner.getName().startsWith(outer.getName().concat("$"));
  }

  private static LiteralException cannotLoad(ServiceConfigurationError e) {
    String cause = e.getCause() == null ? "" : ", because " + Messages.reason(e.getCause());
    return new LiteralException(
        "a NumericAdapter cannot be loaded: " + e.getMessage() + cause + "; mend its registration",
        e);
  }

  private static final class Registration {
    final ServiceLoader.Provider<?> provider;

    /** Null if the adapter's class leaves its type argument open. */
    private final @Nullable Class<?> declaredType;

    private volatile @Nullable NumericAdapter<?> instance;

    Registration(ServiceLoader.Provider<?> provider) {
      this.provider = provider;
      this.declaredType = declaredType(provider.type());
    }

    private static @Nullable Class<?> declaredType(Class<?> adapter) {
      try {
        return new GenericFit(adapter).argumentOf(NumericAdapter.class);
      } catch (TypeNotPresentException absent) {
        // It adapts a class that is not there, which no site can ask for.
        return Void.class;
      }
    }

    Class<?> adaptedClass() {
      return declaredType != null ? declaredType : Types.wrap(instance().valueClass());
    }

    /** No lock is held, since an adapter's initializer may link sites. */
    private NumericAdapter<?> instance() {
      NumericAdapter<?> known = instance;
      if (known == null) {
        try {
          known = (NumericAdapter<?>) provider.get();
        } catch (ServiceConfigurationError e) {
          Messages.rethrowIfPassing(e.getCause());
          throw cannotLoad(e);
        }
        instance = known;
      }
      return known;
    }

    Node plan() {
      try {
        return Node.madeBy(Callee.of(provider.type().getConstructor(), null).call(), instance());
      } catch (NoSuchMethodException madeByAProviderMethod) {
        return Node.constant(instance());
      }
    }
  }
}
