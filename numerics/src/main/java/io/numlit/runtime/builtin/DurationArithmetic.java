package io.numlit.runtime.builtin;

import io.numlit.Literal;
import io.numlit.runtime.ops.BigIntegerOperators;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Operator;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Duration, whose literals have a unit. Only zero may go without one. */
final class DurationArithmetic extends BuiltInArithmetic {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private DurationArithmetic() {
    super(Duration.class, Duration.class, Duration.class, null);
  }

  static Arithmetic of() {
    return new DurationArithmetic();
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    if (name.equals("min") || name.equals("max")) {
      return Helpers.extreme(
          compare(Node.argument(0), Node.argument(1), 0),
          name.equals("min"),
          operands[0],
          operands[1]);
    }
    List<String> names = Operator.spellings(name);
    return ownMethod(names.get(names.size() - 1), operands);
  }

  @Override
  public @Nullable Node applyScalar(String name, Node value, Class<?> scalar, Node operand) {
    List<String> names = Operator.spellings(name);
    return call(type, names.get(names.size() - 1), type, new Class<?>[] {scalar}, value, operand);
  }

  /** Both the micro sign and the Greek letter are accepted, as they look alike. */
  @Override
  public List<String> units() {
    return List.of("ns", "us", "µs", "μs", "ms", "s", "min", "h", "d");
  }

  @Override
  public Duration from(Literal literal) {
    if (!literal.suffix().isEmpty()) {
      return withUnit(literal);
    } else if (literal.isWiderThan(0) || literal.numerator().signum() != 0) {
      throw new ArithmeticException(
          "it has no unit; write it as text with one of ns, us, µs, ms, s, min, h, d");
    }
    return Duration.ZERO;
  }

  private static Duration withUnit(Literal literal) {
    if (!literal.isWiderThan(2 * Long.SIZE)) {
      BigInteger scaled =
          literal.numerator().multiply(BigInteger.valueOf(nanosIn(literal.suffix())));
      BigInteger[] nanos = scaled.divideAndRemainder(literal.denominator());
      if (nanos[1].signum() != 0) {
        throw new ArithmeticException("it is not a whole number of nanoseconds");
      }
      BigInteger second = BigInteger.valueOf(NANOS_PER_SECOND);
      BigInteger seconds = BigIntegerOperators.floorDiv(nanos[0], second);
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
