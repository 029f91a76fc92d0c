package io.numlit.decimal;

import io.numlit.runtime.decimal.DecimalRounding;
import java.math.BigDecimal;
import java.math.MathContext;

/** Refuses what would run for long, or leave the range of BigDecimal on the way. */
final class Limits {
  private static final int MAX_PRECISION = 10_000;

  /** Twice the precision, so that an exact product of two results is still an argument. */
  private static final int MAX_ARGUMENT_DIGITS = 20_000;

  /** The square of a quotient of two arguments must still have a scale that fits an int. */
  private static final int MAX_EXPONENT = 500_000_000;

  /** Reducing an angle takes one more digit of pi for each digit before its point. */
  private static final int MAX_ANGLE_EXPONENT = 10_000;

  /** exp of this is about 10^434,294,481, which is within the range of arguments. */
  private static final BigDecimal MAX_GROWTH = BigDecimal.valueOf(1_000_000_000);

  /** More than the precision and the digits of two arguments together, with room to double. */
  private static final int MAX_WORKING_DIGITS = 128_000;

  private Limits() {}

  static void check(BigDecimal argument, MathContext context) {
    if (context.getPrecision() > MAX_PRECISION) {
      throw new ArithmeticException(
          "functions of BigDecimal give at most 10,000 digits; lower the precision");
    }
    // Counting the digits of a very long number is itself slow. A digit has less than 4 bits.
    if (argument.unscaledValue().bitLength() > 4 * MAX_ARGUMENT_DIGITS
        || argument.precision() > MAX_ARGUMENT_DIGITS) {
      throw new ArithmeticException(
          "functions of BigDecimal take arguments of at most 20,000 digits; round the argument");
    }
    long exponent = argument.signum() == 0 ? 0 : DecimalRounding.exponent(argument);
    if (exponent < -MAX_EXPONENT || exponent >= MAX_EXPONENT) {
      throw new ArithmeticException(
          "functions of BigDecimal take arguments from 1e-500000000 to below 1e500000000 in size; scale the argument");
    }
  }

  static void checkAngle(BigDecimal angle) {
    if (DecimalRounding.exponent(angle) >= MAX_ANGLE_EXPONENT) {
      throw new ArithmeticException(
          "sin, cos and tan take angles below 1e10000 in size; reduce the angle first");
    }
  }

  static void checkGrowth(Interval argumentOfExp) {
    if (argumentOfExp.size().compareTo(MAX_GROWTH) > 0) {
      throw new ArithmeticException(
          "the result would be above exp(1e9) or below exp(-1e9) in size; compute with its logarithm");
    }
  }

  static void checkWorkingDigits(int digits) {
    if (digits > MAX_WORKING_DIGITS) {
      throw new ArithmeticException(
          "128,000 digits do not decide how the result rounds; change the precision by a digit");
    }
  }
}
