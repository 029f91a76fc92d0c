package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.link.Linker;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Site;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * The bootstrap methods of rewritten classes. Their signatures and arguments are a stored format,
 * specified on the manual's page "Bootstrap format". They always link: a site that cannot work
 * throws a {@link LiteralException} each time it is called.
 */
public final class Bootstraps {
  /** The newest format that this run time reads. */
  public static final int FORMAT = 2;

  private Bootstraps() {}

  /** Links a {@code lit(...)} or a comparison. */
  public static CallSite expression(
      Lookup caller,
      String name,
      MethodType type,
      int format,
      String site,
      Class<?> target,
      Class<?>... using) {
    Site decoded = read(format, site);
    return decoded == null
        ? unreadable(caller, type, format)
        : Linker.link(decoded, type, Types.wrap(target), context(caller, decoded, using), null);
  }

  /**
   * The same for a site without {@code using}. The arguments are an Integer, a String and a Class.
   * Declared as objects, and with no varargs, they reach this method without the adapters that the
   * JVM would otherwise generate while the program starts.
   */
  public static CallSite expression(
      Lookup caller, String name, MethodType type, Object format, Object site, Object target) {
    return expression(
        caller,
        name,
        type,
        ((Integer) format).intValue(),
        (String) site,
        (Class<?>) target,
        new Class<?>[0]);
  }

  /** Links a call that passes a bare literal, such as {@code x.multiply(0.1)}. */
  public static CallSite bareLiteral(
      Lookup caller,
      String name,
      MethodType type,
      int format,
      String site,
      MethodHandle scalar,
      MethodHandle exact,
      Object javaValue,
      Class<?>... using) {
    Site decoded = read(format, site);
    return decoded == null
        ? unreadable(caller, type, format)
        : Linker.linkBareLiteral(
            decoded, type, scalar, exact, javaValue, context(caller, decoded, using));
  }

  static @Nullable Site read(int format, String site) {
    try {
      // Each format only adds to the one before, so one reader serves them all.
      return format >= 1 && format <= FORMAT ? Site.decode(site) : null;
    } catch (IllegalArgumentException damaged) {
      return null;
    }
  }

  private static CallerContext context(Lookup caller, Site site, Class<?>[] using) {
    return CallerContext.of(caller.lookupClass(), caller, site, using);
  }

  static CallSite unreadable(Lookup caller, MethodType type, int format) {
    String problem =
        format > FORMAT
            ? "this class was rewritten in format "
                + format
                + ", but this numlit-numerics reads only up to "
                + FORMAT
                + "; upgrade numlit-numerics to the plugin's version"
            : "this class has a damaged call site; rebuild it from clean";
    return Linker.refuse(caller.lookupClass(), problem, type);
  }
}
