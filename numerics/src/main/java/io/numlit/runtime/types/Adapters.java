package io.numlit.runtime.types;

import io.numlit.NumericAdapter;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link NumericAdapter}s that are registered as services. An adapter is initialized only
 * when the class that it declares as its type argument is sought.
 */
public final class Adapters {
  /**
   * Whether the class path certainly registers none. Asking ServiceLoader would slow every start.
   */
  private static final boolean NONE_ON_CLASS_PATH = noneOnClassPath();

  private Adapters() {}

  private static boolean noneOnClassPath() {
    ClassLoader own = Adapters.class.getClassLoader();
    if (Adapters.class.getModule().isNamed()
        || own == null
        || own.getParent() != ClassLoader.getPlatformClassLoader()
        || own.getClass().getClassLoader() != null) {
      return false;
    }
    // A module's resources are sought on its own path alone, and not in the JDK's image first.
    try (InputStream file =
        own.getUnnamedModule()
            .getResourceAsStream("META-INF/services/".concat(NumericAdapter.class.getName()))) {
      return file == null;
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether there is one. A build asks before it has rewritten the adapter, so none is started. */
  static boolean exists(Class<?> type, CallerContext caller) {
    return mayExist(caller) && RegisteredAdapters.exists(type, caller.siteClass(), true);
  }

  /** The same for a type that works without one, and so despite a registration that is broken. */
  static boolean existsOptional(Class<?> type, CallerContext caller) {
    return mayExist(caller) && RegisteredAdapters.exists(type, caller.siteClass(), false);
  }

  /** Returns, as a constant, the adapter for {@code type} that the site's class loader provides. */
  static @Nullable Node find(Class<?> type, CallerContext caller) {
    return exists(type, caller) ? RegisteredAdapters.plan(type, caller.siteClass()) : null;
  }

  static @Nullable Node findOptional(Class<?> type, CallerContext caller) {
    return existsOptional(type, caller) ? RegisteredAdapters.plan(type, caller.siteClass()) : null;
  }

  /** How many can be loaded. */
  static int count(CallerContext caller) {
    return mayExist(caller) ? RegisteredAdapters.count(caller.siteClass()) : 0;
  }

  /** For the name of each adapter's class, the name of the class that it adapts. */
  public static Map<String, String> seenBy(Class<?> siteClass) {
    return RegisteredAdapters.adaptedClasses(siteClass);
  }

  private static boolean mayExist(CallerContext caller) {
    return !NONE_ON_CLASS_PATH
        || caller.siteClass().getClassLoader() != Adapters.class.getClassLoader();
  }
}
