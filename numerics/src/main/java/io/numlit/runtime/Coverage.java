package io.numlit.runtime;

import io.numlit.runtime.plan.Callee;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Keeps primitive copies out of JaCoCo's reports. JaCoCo ignores the copies, so they must not run
 * in place of the code that it counts. It does count the branch into them, so the first calls take
 * that branch and come straight back.
 */
final class Coverage {
  /** More than one, since a call that throws does not reach the end of the branch. */
  private static final int DETOURS = 16;

  private static final ClassValue<AtomicInteger> MEASURED =
      new ClassValue<>() {
        @Override
        protected AtomicInteger computeValue(Class<?> type) {
          return new AtomicInteger(-1);
        }
      };

  private Coverage() {}

  /** Whether JaCoCo has instrumented the class, which adds one of two methods to it. */
  static boolean isMeasured(Lookup caller) {
    AtomicInteger known = MEASURED.get(caller.lookupClass());
    if (known.get() < 0) {
      MethodType probes = MethodType.methodType(boolean[].class);
      boolean measured =
          hasProbes(caller, probes.appendParameterTypes(Lookup.class, String.class, Class.class))
              || hasProbes(caller, probes);
      known.set(measured ? 1 : 0);
    }
    return known.get() > 0;
  }

  private static boolean hasProbes(Lookup caller, MethodType type) {
    try {
      caller.findStatic(caller.lookupClass(), "$jacocoInit", type);
      return true;
    } catch (ReflectiveOperationException absent) {
      return false;
    }
  }

  /** Returns a test that is true and false by turns at first, and then false. */
  static MethodHandle detours() {
    try {
      return MethodHandles.lookup()
          .findStatic(
              Coverage.class, "isDetour", MethodType.methodType(boolean.class, AtomicInteger.class))
          .bindTo(new AtomicInteger());
    } catch (ReflectiveOperationException e) {
      throw Callee.<RuntimeException>rethrow(e);
    }
  }

  static boolean isDetour(AtomicInteger calls) {
    return calls.get() < 2 * DETOURS && calls.getAndIncrement() % 2 == 0;
  }
}
