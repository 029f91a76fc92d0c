package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.link.Linker;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.planner.TwinCall;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.twin.Receivers;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;

/**
 * What twins of {@code @AnyNumber} methods and their callers link against. The signatures are a
 * stored format, specified on the manual's page "Twin format".
 */
public final class Twins {
  private Twins() {}

  /** Links a call that is made in {@code T}. */
  public static CallSite call(
      Lookup caller,
      String name,
      MethodType type,
      int format,
      String site,
      Class<?> target,
      MethodHandle plain,
      MethodHandle twin,
      Class<?>... using) {
    Site decoded = Bootstraps.read(format, site);
    if (decoded == null) {
      return Bootstraps.unreadable(caller, type, format);
    }
    TwinCall call = new TwinCall(checked(caller, plain, twin), twin);
    CallerContext context = CallerContext.of(caller.lookupClass(), caller, decoded, using);
    return Linker.link(decoded, type, Types.wrap(target), context, call);
  }

  /**
   * The plain method stands in for the twin on its own type, and must refuse the same receivers.
   */
  private static MethodHandle checked(Lookup caller, MethodHandle plain, MethodHandle twin) {
    MethodHandleInfo info = caller.revealDirect(twin);
    if (Modifier.isStatic(info.getModifiers()) || Modifier.isPrivate(info.getModifiers())) {
      return plain.asFixedArity();
    }
    String method = info.getName().concat(plain.type().dropParameterTypes(0, 1).descriptorString());
    MethodHandle check =
        Callee.method(Twins.class, "checkReceiver", Object.class, Class.class, String.class)
            .handle();
    return MethodHandles.foldArguments(
        plain.asFixedArity(),
        MethodHandles.insertArguments(check, 1, info.getDeclaringClass(), method)
            .asType(MethodType.methodType(void.class, plain.type().parameterType(0))));
  }

  /** Begins the twin of a method of {@code owner} that can be overridden. */
  public static void checkReceiver(Object receiver, Class<?> owner, String method) {
    if (receiver.getClass() != owner) {
      Receivers.check(receiver.getClass(), method);
    }
  }

  /**
   * Returns what an operation of {@code T} threw, marked so that no handler of a twin takes it. The
   * same operation in the plain method would have gone on, perhaps with NaN or an infinity.
   */
  public static RuntimeException ofType(RuntimeException thrown) {
    if (!isRefusal(thrown)) {
      thrown.addSuppressed(
          new LiteralException(
              "the number type threw this where the plain method would not, so no catch in an @AnyNumber method takes it"));
    }
    // The JVM's own exceptions can be shared, and then take no mark.
    return isRefusal(thrown)
        ? thrown
        : new LiteralException(
            "the number type threw " + thrown + " where the plain method would not", thrown);
  }

  /** Begins each handler of a twin, and throws what the plain method would never have caught. */
  public static void rethrowRefusal(Throwable caught) {
    if (caught instanceof RuntimeException thrown && isRefusal(thrown)) {
      throw thrown;
    }
  }

  private static boolean isRefusal(RuntimeException thrown) {
    boolean marked = thrown instanceof LiteralException;
    for (Throwable note : thrown.getSuppressed()) {
      marked |= note instanceof LiteralException;
    }
    return marked;
  }

  /** Returns what the twin of an abstract method throws. */
  public static RuntimeException missing(Object receiver, String method) {
    return Receivers.missing(receiver.getClass(), method);
  }
}
