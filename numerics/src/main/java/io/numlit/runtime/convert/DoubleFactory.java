package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Ratio;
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

  private final FactoryCalls calls;
  private final ValueOperations operations;
  private final ReadBack values;
  private final PrecisionProbe precision;
  private final boolean madeOfDoubles;
  private volatile @Nullable Capacity capacity;
  private volatile @Nullable Boolean takesEveryDouble;
  private volatile @Nullable Boolean narrowerThanType;

  DoubleFactory(
      FactoryCalls calls,
      ValueOperations operations,
      ReadBack values,
      PrecisionProbe precision,
      boolean madeOfDoubles) {
    this.calls = calls;
    this.operations = operations;
    this.values = values;
    this.precision = precision;
    this.madeOfDoubles = madeOfDoubles;
  }

  boolean isDoublePrecision() {
    return capacity() == Capacity.DOUBLE;
  }

  /**
   * Whether the type is floating, and a trial or its fields show that it has only a double's
   * digits.
   */
  boolean isAllThatItHolds() {
    return calls.takesBinary()
        && !calls.takesDigits()
        && (capacity() == Capacity.DOUBLE
            || (capacity() == Capacity.UNKNOWN && (madeOfDoubles || values.hasBinaryField())))
        && takesEveryDouble()
        && !isNarrowerThanType();
  }

  boolean isBinary() {
    return isAllThatItHolds() || (madeOfDoubles && calls.takesBinary() && takesEveryDouble());
  }

  /** Whether the factory may be given this number as it is. */
  boolean suits(double value) {
    if (!calls.takesOnlyFloats() || (float) value == value) {
      return true;
    }
    return Float.isFinite((float) value) && !isNarrowerThanType();
  }

  /** Whether the factory takes only floats, although the type holds more digits. */
  private boolean isNarrowerThanType() {
    Boolean known = narrowerThanType;
    if (known == null) {
      known = calls.takesOnlyFloats() && holdsMoreThanAFloat();
      narrowerThanType = known;
    }
    return known;
  }

  private boolean holdsMoreThanAFloat() {
    try {
      return values.canCompare()
          ? !operations.same(apply(operations.add(), of(1), of(0x1p-30)), of(1))
          : madeOfDoubles;
    } catch (RuntimeException cannotTell) {
      return madeOfDoubles;
    }
  }

  /** Whether the factory keeps every double, or rounds it only as a smaller floating type must. */
  private boolean takesEveryDouble() {
    Boolean known = takesEveryDouble;
    if (known == null) {
      known =
          values.canCompare()
              ? keepsDigitsAtEverySize() || precision.roundsAsFloating()
              : operations.isFloating();
      takesEveryDouble = known;
    }
    return known;
  }

  private boolean keepsDigitsAtEverySize() {
    try {
      for (double size : new double[] {1e-30, 1, 1e30}) {
        // The step is a few units in the last place, since a change of unit may merge neighbours.
        if (operations.same(of(size / 3), of(size / 3 * (1 + 0x1p-48)))) {
          return false;
        }
      }
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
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

  /** Returns null if digits would be lost. */
  @Nullable Object from(Literal literal) {
    boolean floating = takesEveryDouble();
    boolean roundsAsType = floating && !isNarrowerThanType();
    if (roundsAsType && isDoublePrecision()) {
      Object value = of(nearest(literal));
      return !operations.isFinite(value)
              || literal.toDouble() == 0
              || values.isNear(value, Ratio.of(literal))
          ? value
          : null;
    }
    BigDecimal decimal = Approximations.terminating(literal);
    if (decimal != null && !literal.isWiderThan(Double.MAX_EXPONENT - 8)) {
      double rounded = nearest(literal);
      boolean holdsMore = capacity() == Capacity.MORE;
      BigDecimal passed =
          holdsMore
              ? new BigDecimal(rounded)
              : ShortestDecimal.of(rounded, calls.takesOnlyFloats());
      Object value = of(rounded);
      Ratio number = Ratio.of(decimal);
      if (values.proves(value, number)
          || (passed.compareTo(decimal) == 0
              && ((roundsAsType && !holdsMore) || values.keeps(value, number)))) {
        return value;
      }
    }
    if (floating && capacity() == Capacity.MORE && operations.isFloating()) {
      return apply(operations.divide(), whole(literal.numerator()), whole(literal.denominator()));
    }
    return null;
  }

  private double nearest(Literal literal) {
    return calls.takesOnlyFloats() ? literal.toFloat() : literal.toDouble();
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
    Object made = calls.ofDouble(value);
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
