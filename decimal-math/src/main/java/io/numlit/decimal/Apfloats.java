package io.numlit.decimal;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;

/**
 * The kernels and constants from apfloat, for thousands of digits.
 *
 * <p>apfloat states no error bound, and its last few digits can be wrong. So it gets only small
 * arguments, on which its functions are well conditioned, and the last {@link #DISTRUSTED_DIGITS}
 * of each result count as error.
 */
final class Apfloats {
  static final int DISTRUSTED_DIGITS = 50;

  /** Within its reach, no kernel is steeper than this. */
  private static final int STEEPEST_SLOPE = 4;

  private static final int RADIX = 10;

  private Apfloats() {}

  static Interval kernel(Kernel kernel, Interval x) {
    // apfloat's error is relative to 1 for some kernels, and not to their small result.
    int zeros = (int) Math.max(x.leadingZeros(), 0);
    int places = x.digits() + zeros + 1;
    BigDecimal value = kernel(kernel, x.low(), places + DISTRUSTED_DIGITS);
    Interval spread = Interval.of(x.width(), x.digits()).times(STEEPEST_SLOPE);
    return around(value, places, x.digits()).widen(spread);
  }

  static BigDecimal kernel(Kernel kernel, BigDecimal x, int precision) {
    BigDecimal value =
        compute(
            () -> {
              Apfloat argument = new Apfloat(x.toString(), precision, RADIX);
              return switch (kernel) {
                case EXPM1 -> ApfloatMath.exp(argument);
                case SIN -> ApfloatMath.sin(argument);
                case ATAN -> ApfloatMath.atan(argument);
                case ATANH -> ApfloatMath.atanh(argument);
              };
            });
    return kernel == Kernel.EXPM1 ? value.subtract(BigDecimal.ONE) : value;
  }

  static Interval pi(int digits) {
    return around(compute(() -> ApfloatMath.pi(digits + DISTRUSTED_DIGITS, RADIX)), digits, digits);
  }

  static Interval logOfTen(int digits) {
    return around(
        compute(() -> ApfloatMath.logRadix(digits + DISTRUSTED_DIGITS, RADIX)), digits, digits);
  }

  private static Interval around(BigDecimal value, int places, int digits) {
    return Interval.of(value, digits).widen(Interval.of(BigDecimal.valueOf(1, places), digits));
  }

  /** apfloat gives up on an interrupt and clears it. Arithmetic does neither. */
  private static BigDecimal compute(Supplier<Apfloat> work) {
    boolean interrupted = Thread.interrupted();
    try {
      while (true) {
        try {
          return Isolation.run(work);
        } catch (ApfloatInterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Keeps apfloat in memory and on the calling thread, whatever the program has configured. */
  private static final class Isolation {
    private static final ApfloatContext CONTEXT = newContext();

    private Isolation() {}

    static BigDecimal run(Supplier<Apfloat> work) {
      ApfloatContext callers = ApfloatContext.getThreadContext();
      ApfloatContext.setThreadContext(CONTEXT);
      try {
        return new BigDecimal(work.get().toString());
      } finally {
        if (callers == null) {
          ApfloatContext.removeThreadContext();
        } else {
          ApfloatContext.setThreadContext(callers);
        }
      }
    }

    private static ApfloatContext newContext() {
      ApfloatContext global = ApfloatContext.getGlobalContext();
      if (Apfloat.class.getClassLoader() != ClassLoader.getSystemClassLoader()) {
        // A build tool or a server closes its loader, and the hook then prints a stack trace at
        // exit. Without the hook, the JDK still deletes the temporary files of other callers.
        global.setCleanupAtExit(false);
      }
      ApfloatContext context = (ApfloatContext) global.clone();
      context.setDefaultRadix(RADIX);
      context.setNumberOfProcessors(1);
      context.setMemoryThreshold(Integer.MAX_VALUE);
      context.setMaxMemoryBlockSize(Integer.MAX_VALUE);
      return context;
    }
  }
}
