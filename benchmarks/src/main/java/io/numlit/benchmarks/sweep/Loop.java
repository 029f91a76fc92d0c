package io.numlit.benchmarks.sweep;

import static java.lang.invoke.MethodType.methodType;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/** Runs one side of a row over a range of operands. */
interface Loop {
  void run(Operands[] operands, int from, int to) throws Throwable;

  /** Gives the work a class of its own, in which it is a constant that the JIT inlines. */
  static Loop of(MethodHandle work) throws IOException, ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodHandle whole = work;
    Class<?> result = work.type().returnType();
    if (result != void.class) {
      Class<?> kept =
          !result.isPrimitive()
              ? Object.class
              : result == boolean.class
                  ? result
                  : result == double.class || result == float.class ? double.class : long.class;
      MethodHandle keep = lookup.findStatic(Sink.class, "keep", methodType(void.class, kept));
      whole = MethodHandles.filterReturnValue(work, keep.asType(methodType(void.class, result)));
    }
    try (InputStream template = Loop.class.getResourceAsStream("Loop$Template.class")) {
      byte[] code = Objects.requireNonNull(template).readAllBytes();
      return (Loop)
          lookup
              .defineHiddenClassWithClassData(code, whole, true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    }
  }

  /** Only its copies run. */
  final class Template implements Loop {
    private static final MethodHandle WORK = work();

    private static MethodHandle work() {
      try {
        return MethodHandles.classData(MethodHandles.lookup(), "_", MethodHandle.class);
      } catch (IllegalAccessException impossible) {
        throw new LinkageError("a class may read its own data", impossible);
      }
    }

    @Override
    public void run(Operands[] operands, int from, int to) throws Throwable {
      for (int i = from; i < to; i++) {
        WORK.invokeExact(operands[i]);
      }
    }
  }

  /**
   * Lets results escape. {@link Sweep#JVM_OPTIONS} make {@code consume} a black hole, as in JMH.
   */
  @SuppressWarnings("unused") // They are called through handles, and must be empty.
  final class Sink {
    private Sink() {}

    static void keep(Object result) {
      consume(result);
    }

    static void keep(long result) {
      consume(result);
    }

    static void keep(double result) {
      consume(result);
    }

    static void keep(boolean result) {
      consume(result);
    }

    private static void consume(Object result) {}

    private static void consume(long result) {}

    private static void consume(double result) {}

    private static void consume(boolean result) {}
  }
}
