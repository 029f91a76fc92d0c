package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Uses a factory that takes a double without losing digits that the type could have held. Whether
 * it could is found by trial: (2^53 + 1) - 2^53 is 0 in a double.
 */
final class DoubleFactory {
  private static final int CHUNK_BITS = 24;
  private static final int MAX_BITS = 100_000;

  private enum Capacity {
    DOUBLE,
    MORE,
    UNKNOWN
  }

  private final ValueOperations operations;
  private final FactoryConversion factories;
  private @Nullable Capacity capacity;

  DoubleFactory(FactoryConversion factories) {
    this.operations = factories.operations;
    this.factories = factories;
  }

  boolean isDoublePrecision() {
    return capacity() == Capacity.DOUBLE;
  }

  boolean holdsMore() {
    return capacity() == Capacity.MORE;
  }

  /** A fraction or a fixed-point type may round what its factory is given. */
  boolean keepsEveryDouble() {
    return operations.isFloating() || factories.madeOfDoubles || isDoublePrecision();
  }

  /** Whether the value reads back, or else is told from its neighbours. */
  private boolean keeps(double value) {
    Object made = of(value);
    Operation back = operations.approximate();
    if (back != null) {
      return (Double) back.of(made) == value;
    }
    // A whole number is taken on trust where there is no better factory and nothing to ask.
    boolean onTrust = value == Math.rint(value) && !factories.takesPrimitiveIntegers();
    return onTrust
        || (operations.same(made, of(value))
            && !operations.same(made, of(Math.nextUp(value)))
            && !operations.same(made, of(Math.nextDown(value))));
  }

  private Capacity capacity() {
    Capacity known = capacity;
    if (known == null) {
      known = probe();
      capacity = known;
    }
    return known;
  }

  private Capacity probe() {
    try {
      Object rest =
          apply(operations.subtract(), apply(operations.add(), of(0x1p53), of(1)), of(0x1p53));
      if (operations.same(rest, of(0))) {
        return Capacity.DOUBLE;
      }
      return operations.same(rest, of(1)) ? Capacity.MORE : Capacity.UNKNOWN;
    } catch (RuntimeException cannotTell) {
      return Capacity.UNKNOWN;
    }
  }

  Object from(Literal literal) {
    if (isDoublePrecision()) {
      return of(literal.toDouble());
    }
    BigDecimal decimal = Approximations.terminating(literal);
    if (decimal != null && !literal.isWiderThan(Double.MAX_EXPONENT - 8)) {
      double rounded = literal.toDouble();
      BigDecimal kept = holdsMore() ? new BigDecimal(rounded) : ShortestDecimal.of(rounded, false);
      if (kept.compareTo(decimal) == 0 && (keepsEveryDouble() || keeps(rounded))) {
        return of(rounded);
      }
    }
    if (holdsMore() && operations.isFloating()) {
      return apply(operations.divide(), whole(literal.numerator()), whole(literal.denominator()));
    }
    throw new ArithmeticException(
        "its factory takes a double, which could lose digits; give it a factory for BigDecimal, or accept the rounding by marking the factory @FromLiteral");
  }

  /** Horner's rule over pieces that any factory takes exactly. */
  private Object whole(BigInteger number) {
    if (number.bitLength() > MAX_BITS) {
      throw new ArithmeticException("it has too many digits to build from doubles");
    }
    BigInteger magnitude = number.abs();
    Object value = of(0);
    for (int place = magnitude.bitLength() / CHUNK_BITS; place >= 0; place--) {
      int chunk = magnitude.shiftRight(place * CHUNK_BITS).intValue() & ((1 << CHUNK_BITS) - 1);
      value =
          apply(
              operations.add(),
              apply(operations.multiply(), value, of(1 << CHUNK_BITS)),
              of(number.signum() * chunk));
    }
    if (!operations.isFinite(value)) {
      throw new ArithmeticException("it has too many digits to build from doubles");
    }
    return value;
  }

  private Object of(double value) {
    Object made = factories.ofDouble(value);
    if (made == null) {
      throw new ArithmeticException("the type has no factory for a double");
    }
    return made;
  }

  private static Object apply(@Nullable Operation operator, Object left, Object right) {
    if (operator == null) {
      throw new ArithmeticException(
          "the type lacks the methods to add, multiply and divide that could build it");
    }
    return operator.of(left, right);
  }
}
