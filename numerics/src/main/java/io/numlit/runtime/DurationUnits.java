package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.Suffix;
import java.math.BigInteger;
import java.time.Duration;

/** Duration's suffixes. Only zero may go without one. */
final class DurationUnits implements NumericType<Duration> {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  @Override
  public Class<Duration> valueClass() {
    return Duration.class;
  }

  @Override
  public Duration from(Literal literal) {
    if (literal.isWiderThan(0) || literal.numerator().signum() != 0) {
      throw new ArithmeticException(
          "it has no unit; write it as text with one of ns, us, µs, ms, s, min, h, d");
    }
    return Duration.ZERO;
  }

  /** Both the micro sign and the Greek letter are accepted, as they look alike. */
  @Suffix({"ns", "us", "µs", "μs", "ms", "s", "min", "h", "d"})
  static Duration withUnit(Literal literal) {
    if (!literal.isWiderThan(2 * Long.SIZE)) {
      BigInteger scaled =
          literal.numerator().multiply(BigInteger.valueOf(nanosIn(literal.suffix())));
      BigInteger[] nanos = scaled.divideAndRemainder(literal.denominator());
      if (nanos[1].signum() != 0) {
        throw new ArithmeticException("it is not a whole number of nanoseconds");
      }
      BigInteger second = BigInteger.valueOf(NANOS_PER_SECOND);
      BigInteger seconds = BigIntegerArithmetic.floorDiv(nanos[0], second);
      if (seconds.bitLength() < Long.SIZE) {
        return Duration.ofSeconds(seconds.longValue(), nanos[0].mod(second).longValue());
      }
    }
    throw new ArithmeticException("it is longer than 2^63 seconds");
  }

  private static long nanosIn(String unit) {
    return switch (unit) {
      case "ns" -> 1;
      case "ms" -> 1_000_000;
      case "s" -> NANOS_PER_SECOND;
      case "min" -> 60 * NANOS_PER_SECOND;
      case "h" -> 3_600 * NANOS_PER_SECOND;
      case "d" -> 86_400 * NANOS_PER_SECOND;
      default -> 1_000;
    };
  }
}
