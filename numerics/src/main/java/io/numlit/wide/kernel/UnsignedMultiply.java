package io.numlit.wide.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls {@code Math.unsignedMultiplyHigh}, which Java 17 source cannot name. This class is loaded
 * only on a JDK that has it, at the first wide multiplication. The JIT inlines the handle.
 */
final class UnsignedMultiply {
  private static final MethodHandle HIGH = find();

  private UnsignedMultiply() {}

  static long high(long a, long b) {
    try {
      return (long) HIGH.invokeExact(a, b);
    } catch (Error error) {
      throw error;
    } catch (Throwable impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static MethodHandle find() {
    MethodType type = MethodType.methodType(long.class, long.class, long.class);
    try {
      return MethodHandles.lookup().findStatic(Math.class, "unsignedMultiplyHigh", type);
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("this JDK lacks Math.unsignedMultiplyHigh", missing);
    }
  }
}
