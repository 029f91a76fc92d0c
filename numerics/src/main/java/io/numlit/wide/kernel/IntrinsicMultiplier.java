package io.numlit.wide.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Multiplies with the JDK's intrinsics. Only {@link Multiplier} loads it, and by name. */
final class IntrinsicMultiplier extends Multiplier {
  /** {@code Math.unsignedMultiplyHigh}, which Java 17 source cannot name. The JIT inlines it. */
  private static final @Nullable MethodHandle UNSIGNED = javaVersion() >= 18 ? find() : null;

  static {
    Best.offer(new IntrinsicMultiplier());
  }

  private IntrinsicMultiplier() {}

  @Override
  long high(long a, long b) {
    if (UNSIGNED == null) {
      return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }
    try {
      return (long) UNSIGNED.invokeExact(a, b);
    } catch (Throwable e) {
      throw rethrown(e);
    }
  }

  private static Error rethrown(Throwable thrown) {
    return thrown instanceof Error error ? error : new AssertionError(thrown);
  }

  @Override
  long signedHigh(long a, long b) {
    return Math.multiplyHigh(a, b);
  }

  private static @Nullable MethodHandle find() {
    MethodType type = MethodType.methodType(long.class, long.class, long.class);
    try {
      return MethodHandles.lookup().findStatic(Math.class, "unsignedMultiplyHigh", type);
    } catch (ReflectiveOperationException missing) {
      return null;
    }
  }
}
