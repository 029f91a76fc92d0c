package io.numlit.runtime.twin;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Java's casts, for the types of the JDK. */
public final class Casts {
  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);
  private static final int DIGITS_OF_A_LONG = 19;

  private Casts() {}

  public static long toLong(double value) {
    return (long) value;
  }

  public static long toLong(long value) {
    return value;
  }

  /** As for a double, a number that does not fit gives the nearest that does. */
  public static long toLong(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return value.longValue();
    }
    return value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** Never writes out the digits that a large exponent stands for. */
  public static long toLong(BigDecimal value) {
    long wholeDigits = (long) value.precision() - value.scale();
    if (wholeDigits <= 0 || value.signum() == 0) {
      return 0;
    } else if (wholeDigits > DIGITS_OF_A_LONG) {
      return value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return toLong(value.toBigInteger());
  }

  /** As {@link Math#round}: ties go up. */
  public static long round(BigDecimal value) {
    long wholeDigits = (long) value.precision() - value.scale();
    return wholeDigits < 0 || wholeDigits > DIGITS_OF_A_LONG
        ? toLong(value)
        : toLong(value.add(HALF).setScale(0, RoundingMode.FLOOR));
  }

  /** Whether the number is finite and no zero, which might have a sign. */
  public static boolean isPlainNumber(double value) {
    return Double.isFinite(value) && value != 0;
  }

  /** Returns the text of all the digits of a finite number. */
  public static String exactly(double value) {
    return new BigDecimal(value).toString();
  }

  /** Rounds a fraction to a whole number. */
  public static BigInteger whole(BigInteger above, BigInteger below, RoundingMode mode) {
    return new BigDecimal(above).divide(new BigDecimal(below), 0, mode).toBigInteger();
  }

  public static int sign(BigInteger above, BigInteger below) {
    return above.signum() * below.signum();
  }

  /** Returns the bits of a shift's count that Java uses for a long. */
  public static long countOfLong(long count) {
    return count & (Long.SIZE - 1);
  }

  public static int lowInt(long value) {
    return (int) value;
  }

  /** The same for a result of {@code toLong}, which may have stopped at the end of its range. */
  public static int lowIntOfCast(long value) {
    if (value == Long.MAX_VALUE || value == Long.MIN_VALUE) {
      throw new ArithmeticException(
          "the low bits of so large a number cannot be read; give its type a method toBigInteger");
    }
    return (int) value;
  }
}
