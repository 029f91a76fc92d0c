package io.numlit.runtime.ops;

import org.jspecify.annotations.Nullable;

/** Whole powers for a type that can only multiply. */
public final class Powers {
  private Powers() {}

  /**
   * Raises by repeated squaring.
   *
   * @param whole converts a {@code Long}
   * @param divide null if the type holds no fractions
   */
  public static Object raise(
      Object base, long exponent, Operation multiply, Operation whole, @Nullable Operation divide) {
    if (exponent == 0) {
      return whole.of(1L);
    } else if (exponent > 0) {
      return positive(base, exponent, multiply);
    } else if (divide == null) {
      throw new ArithmeticException("the exponent is negative, and the type holds no fractions");
    }
    return divide.of(whole.of(1L), positive(base, Math.negateExact(exponent), multiply));
  }

  public static boolean isNegative(long exponent) {
    return exponent < 0;
  }

  /** Raises to an exponent of at least one. */
  public static Object positive(Object base, long exponent, Operation multiply) {
    Object result = base;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = multiply.of(result, result);
      if ((exponent & bit) != 0) {
        result = multiply.of(result, base);
      }
    }
    return result;
  }
}
