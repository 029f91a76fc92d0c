package io.numlit.wide;

import io.numlit.wide.internal.Division256;
import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.LimbDivisor;
import io.numlit.wide.kernel.Limbs;

/**
 * A divisor with its reciprocal computed once, for dividing many values by it. Results are those of
 * {@link FixedInt#divide} and {@link FixedInt#remainder}. Immutable.
 *
 * @param <T> the integer class
 */
public final class Divisor<T extends FixedInt<T>> {
  private final T value;
  private final IntType<T> type;
  private final long[] magnitude;
  private final LimbDivisor prepared;

  private Divisor(T value) {
    this.value = value;
    type = value.type();
    long[] limbs = type.magnitude(value);
    magnitude = limbs.length < 4 ? Limbs.resize(limbs, 4, 0) : limbs;
    prepared = new LimbDivisor(magnitude);
  }

  /**
   * Prepares a divisor.
   *
   * @throws ArithmeticException if it is zero
   */
  public static <T extends FixedInt<T>> Divisor<T> of(T value) {
    return new Divisor<>(value);
  }

  /** Returns the divisor itself. */
  public T value() {
    return value;
  }

  /** Returns {@code dividend.divide(value())}. */
  public T divide(T dividend) {
    if (type instanceof SmallType<T> small) {
      return inRegisters(small, SmallType.QUOTIENT, dividend);
    }
    return quotientOf(dividend, prepared.quotient(type.magnitude(dividend)));
  }

  /** Returns {@code dividend.remainder(value())}. */
  public T remainder(T dividend) {
    if (type instanceof SmallType<T> small) {
      return inRegisters(small, SmallType.REMAINDER, dividend);
    }
    return remainderOf(dividend, prepared.remainder(type.magnitude(dividend), type.limbCount()));
  }

  /** Returns {@code dividend.divideAndRemainder(value())}. */
  public QuotientAndRemainder<T> divideAndRemainder(T dividend) {
    if (type instanceof SmallType<T>) {
      return Quotients.complete(dividend, value, divide(dividend));
    }
    long[] quotient = new long[type.limbCount()];
    long[] remainder = prepared.divide(type.magnitude(dividend), quotient, quotient.length);
    return new QuotientAndRemainder<>(
        quotientOf(dividend, quotient), remainderOf(dividend, remainder));
  }

  private T inRegisters(SmallType<T> small, int request, T dividend) {
    return Division256.prepared(
        small, request, dividend, value.isNegative(), magnitude, prepared.reciprocal());
  }

  private T quotientOf(T dividend, long[] limbs) {
    return type.create(Limbs.negateIf(dividend.isNegative() != value.isNegative(), limbs));
  }

  private T remainderOf(T dividend, long[] limbs) {
    return type.create(Limbs.negateIf(dividend.isNegative(), limbs));
  }

  /** Returns the divisor in decimal. */
  @Override
  public String toString() {
    return value.toString();
  }
}
