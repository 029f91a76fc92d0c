package io.numlit.runtime;

import io.numlit.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Uses a factory that takes a double without losing digits that the type could have held. Whether
 * it could is found by trial: (2^53 + 1) - 2^53 is 0 in a double.
 */
final class DoubleLimit {
  private static final int CHUNK_BITS = 24;
  private static final int MAX_BITS = 100_000;

  private enum Capacity {
    DOUBLE,
    MORE,
    UNKNOWN
  }

  private final CustomArithmetic arithmetic;
  private final Factories factories;
  private @Nullable Capacity capacity;

  DoubleLimit(CustomArithmetic arithmetic, Factories factories) {
    this.arithmetic = arithmetic;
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
    return arithmetic.isFloating()
        || Mutability.holdsOnlyDoubles(arithmetic.type)
        || isDoublePrecision();
  }

  /** Whether the value reads back, or else is told from its neighbours. */
  private boolean keeps(double value) {
    Object made = of(value);
    Node back = arithmetic.members.call("doubleValue", double.class, Node.constant(made));
    if (back != null) {
      return (Double) back.value() == value;
    }
    // A whole number is taken on trust where there is no better factory and nothing to ask.
    boolean onTrust = value == Math.rint(value) && !factories.takesPrimitiveIntegers();
    return onTrust
        || (factories.same(made, of(value))
            && !factories.same(made, of(Math.nextUp(value)))
            && !factories.same(made, of(Math.nextDown(value))));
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
      Object rest = apply("subtract", apply("add", of(0x1p53), of(1)), of(0x1p53));
      if (factories.same(rest, of(0))) {
        return Capacity.DOUBLE;
      }
      return factories.same(rest, of(1)) ? Capacity.MORE : Capacity.UNKNOWN;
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
    if (holdsMore() && arithmetic.isFloating()) {
      return apply("divide", whole(literal.numerator()), whole(literal.denominator()));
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
          apply("add", apply("multiply", value, of(1 << CHUNK_BITS)), of(number.signum() * chunk));
    }
    if (!arithmetic.isFinite(value)) {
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

  private Object apply(String operator, Object left, Object right) {
    Node call = arithmetic.apply(operator, false, Node.constant(left), Node.constant(right));
    if (call == null) {
      throw new ArithmeticException("the type has no method " + operator + " to build it with");
    }
    return call.value();
  }
}
