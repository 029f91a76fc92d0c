package io.numlit.runtime;

import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.ops.IntegerOperators;
import io.numlit.runtime.types.CallerType;
import io.numlit.runtime.types.TypeResolver;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the primitive copies of generic methods link against. The signatures are a stored format,
 * specified on the manual's page "Copy format". Not API.
 */
public final class Copies {
  /** The JDK's lists whose first element can be read without any effect. */
  private static final List<Class<?>> PLAIN_LISTS =
      List.of(
          ArrayList.class, Arrays.asList().getClass(), List.of().getClass(), List.of(0).getClass());

  /** Marks the copies of a lambda, which coverage tools count although they are synthetic. */
  public @interface Generated {}

  private Copies() {}

  /** Links the constant that says whether the caller's copies for {@code wrapper} may run. */
  public static CallSite permitted(Lookup caller, String name, MethodType type, Class<?> wrapper) {
    return constant(!Coverage.isMeasured(caller) && hasOwnOperators(wrapper, caller));
  }

  /** Links the test of whether a method is to call itself once through its entrance. */
  public static CallSite detour(Lookup caller, String name, MethodType type) {
    return Coverage.isMeasured(caller) ? new ConstantCallSite(Coverage.detours()) : constant(false);
  }

  private static CallSite constant(boolean answer) {
    return new ConstantCallSite(MethodHandles.constant(boolean.class, answer));
  }

  private static boolean hasOwnOperators(Class<?> wrapper, Lookup caller) {
    CallerContext context =
        new CallerContext(
            caller.lookupClass(), caller, List.of(), List.of(), MathContext.UNLIMITED);
    try {
      return TypeResolver.ofClass(wrapper, context).arithmetic().carrier.isPrimitive();
    } catch (RuntimeException | LinkageError reportedByTheSites) {
      return false;
    }
  }

  /** Returns the class of a NumericType that changes nothing about that class; else null. */
  public static @Nullable Class<?> classOfType(@Nullable Object witness) {
    if (witness instanceof StandardType<?> standard) {
      return standard.valueClass();
    }
    return witness instanceof CallerType passed && passed.isPlainWrapper()
        ? passed.valueClass()
        : null;
  }

  /**
   * Returns the wrapper that {@code T} is likely to be where {@code source} supplies the values, or
   * null. It only chooses a copy, each of which is right for every input.
   */
  public static @Nullable Class<?> guess(@Nullable Object source) {
    Object first = source;
    // An array may hold itself, so the depth is bounded.
    for (int depth = 0; depth < 4 && first != null; depth++) {
      if (first instanceof Number) {
        return first.getClass();
      } else if (first instanceof Object[] array) {
        first =
            array.length > 0 && array[0] != null ? array[0] : array.getClass().getComponentType();
      } else if (first instanceof Class<?> type) {
        return Number.class.isAssignableFrom(type) && type != Number.class ? type : null;
      } else if (PLAIN_LISTS.contains(first.getClass())) {
        first = firstOf((List<?>) first);
      } else {
        return classOfType(first);
      }
    }
    return null;
  }

  private static @Nullable Object firstOf(List<?> list) {
    try {
      return list.isEmpty() ? null : list.get(0);
    } catch (IndexOutOfBoundsException emptiedByAnotherThread) {
      return null;
    }
  }

  /** Takes the frames that lead into copies out of the stack trace, and those of its causes. */
  public static void hideEntrances(Throwable thrown) {
    EntranceFrames.removeFrom(thrown);
  }

  /** Adds two integers of 32 or 64 bits, and throws as a site does on overflow. */
  public static long addExact(long a, long b, int bits) {
    return IntegerOperators.addExact(a, b, bits);
  }

  /** The same for a difference. */
  public static long subtractExact(long a, long b, int bits) {
    return IntegerOperators.subtractExact(a, b, bits);
  }

  /** The same for a product. */
  public static long multiplyExact(long a, long b, int bits) {
    return IntegerOperators.multiplyExact(a, b, bits);
  }

  /** The same for a quotient. */
  public static long divideExact(long a, long b, int bits) {
    return IntegerOperators.divideExact(a, b, bits);
  }
}
