package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.runtime.site.Site;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bootstrap methods of rewritten classes. Their signatures and arguments are a stored format,
 * specified on the manual's page "Bootstrap format". They always link: a site that cannot work
 * throws a {@link LiteralException} each time it is called.
 */
public final class Bootstraps {
  /** The newest format that this run time reads. */
  public static final int FORMAT = 1;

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
        : Linker.link(decoded, type, Members.wrap(target), scope(caller, decoded, using));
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
        : bare(decoded, type, scalar, exact, javaValue, scope(caller, decoded, using));
  }

  private static CallSite bare(
      Site site,
      MethodType type,
      MethodHandle scalar,
      MethodHandle exact,
      Object javaValue,
      Scope scope) {
    return new BareLiteralDispatcher(site, type, scalar, exact, javaValue, scope).start();
  }

  private static @Nullable Site read(int format, String site) {
    try {
      return format == FORMAT ? Site.decode(site) : null;
    } catch (IllegalArgumentException damaged) {
      return null;
    }
  }

  private static Scope scope(Lookup caller, Site site, Class<?>[] using) {
    return new Scope(caller.lookupClass(), caller, List.of(using), site.context());
  }

  private static CallSite unreadable(Lookup caller, MethodType type, int format) {
    String problem =
        format > FORMAT
            ? " was rewritten in format "
                + format
                + ", but this numlit-numerics reads only up to "
                + FORMAT
                + "; upgrade numlit-numerics to the plugin's version"
            : " has a damaged call site; rebuild it from clean";
    Node message = Node.constant(caller.lookupClass().getName() + problem);
    return new ConstantCallSite(
        PlanCompiler.compile(Node.call(Bootstraps.class, "refuse", message), type));
  }

  @SuppressWarnings("DoNotCallSuggester") // Plans call it for the throw.
  static Object refuse(String message) {
    throw new LiteralException(message);
  }
}
