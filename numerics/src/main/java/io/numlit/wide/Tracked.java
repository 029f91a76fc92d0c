package io.numlit.wide;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.wide.internal.Serial;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value that remembers what went wrong on the way to it, so that a formula is checked once, at
 * its end. Results wrap, a division by zero gives 0, and the flags of both operands pass to the
 * result. Immutable.
 *
 * <pre>{@code
 * U256 out = Tracked.of(amount).multiply(997).divide(1000).subtract(fee).exact();
 * }</pre>
 *
 * @param <T> the integer class
 */
public final class Tracked<T extends FixedInt<T>> implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int OVERFLOW = 1;
  private static final int UNDERFLOW = 2;
  private static final int DIVISION_BY_ZERO = 4;
  static final int ALL_FLAGS = OVERFLOW | UNDERFLOW | DIVISION_BY_ZERO;
  private static final List<String> FLAG_NAMES =
      List.of("overflow", "underflow", "division by zero");

  private final T value;
  private final int flags;

  Tracked(T value, int flags) {
    this.value = value;
    this.flags = flags;
  }

  /** Returns the value with no flag set. */
  public static <T extends FixedInt<T>> Tracked<T> of(T value) {
    return new Tracked<>(value, 0);
  }

  /** Returns the type, with which {@code lit(...)} makes tracked constants. */
  public NumericType<Tracked<T>> type() {
    return new Type<>(value.type());
  }

  /** Returns {@code this + other}. */
  public Tracked<T> add(Tracked<T> other) {
    return after(value.overflowingAdd(other.value), other.value.isNegative(), other.flags);
  }

  /** Returns {@code this + other}. */
  public Tracked<T> add(T other) {
    return add(of(other));
  }

  /** Returns {@code this + other}. The operand must fit the type. */
  public Tracked<T> add(long other) {
    return add(value.type().of(other));
  }

  /** Returns {@code this - other}. */
  public Tracked<T> subtract(Tracked<T> other) {
    return after(value.overflowingSubtract(other.value), !other.value.isNegative(), other.flags);
  }

  /** Returns {@code this - other}. */
  public Tracked<T> subtract(T other) {
    return subtract(of(other));
  }

  /** Returns {@code this - other}. The operand must fit the type. */
  public Tracked<T> subtract(long other) {
    return subtract(value.type().of(other));
  }

  /** Returns {@code this * other}. */
  public Tracked<T> multiply(Tracked<T> other) {
    boolean negative = value.isNegative() != other.value.isNegative();
    return after(value.overflowingMultiply(other.value), negative, other.flags);
  }

  /** Returns {@code this * other}. */
  public Tracked<T> multiply(T other) {
    return multiply(of(other));
  }

  /** Returns {@code this * other}. The operand must fit the type. */
  public Tracked<T> multiply(long other) {
    return multiply(value.type().of(other));
  }

  /** Returns {@code this / divisor}, rounded toward zero. */
  public Tracked<T> divide(Tracked<T> divisor) {
    return divisor.value.isZero()
        ? byZero(divisor)
        : after(value.overflowingDivide(divisor.value), false, divisor.flags);
  }

  /** Returns {@code this / divisor}, rounded toward zero. */
  public Tracked<T> divide(T divisor) {
    return divide(of(divisor));
  }

  /** Returns {@code this / divisor}, rounded toward zero. The operand must fit the type. */
  public Tracked<T> divide(long divisor) {
    return divide(value.type().of(divisor));
  }

  /** Returns {@code this % divisor}. */
  public Tracked<T> remainder(Tracked<T> divisor) {
    return divisor.value.isZero()
        ? byZero(divisor)
        : new Tracked<>(value.remainder(divisor.value), flags | divisor.flags);
  }

  /** Returns {@code this % divisor}. */
  public Tracked<T> remainder(T divisor) {
    return remainder(of(divisor));
  }

  /** Returns {@code this % divisor}. The operand must fit the type. */
  public Tracked<T> remainder(long divisor) {
    return remainder(value.type().of(divisor));
  }

  /** Returns {@code -this}. */
  public Tracked<T> negate() {
    return after(value.overflowingNegate(), !value.isNegative(), 0);
  }

  /** Returns the absolute value. */
  public Tracked<T> abs() {
    return after(value.overflowingAbs(), false, 0);
  }

  /** Returns this to a power that is not negative. */
  public Tracked<T> pow(int exponent) {
    return after(value.overflowingPow(exponent), value.isNegative() && exponent % 2 == 1, 0);
  }

  /** Returns {@code this * 2^count}. */
  public Tracked<T> shiftLeft(int count) {
    return after(value.overflowingShiftLeft(count), value.isNegative(), 0);
  }

  /** Returns {@code this / 2^count}, rounded down. */
  public Tracked<T> shiftRight(int count) {
    return new Tracked<>(value.shiftRight(count), flags);
  }

  /**
   * Adds the flag for a result that overflowed. {@code negative} is the sign of the true result.
   */
  private Tracked<T> after(Overflowing<T> result, boolean negative, int otherFlags) {
    int raised = !result.overflow() ? 0 : negative ? UNDERFLOW : OVERFLOW;
    return new Tracked<>(result.value(), flags | otherFlags | raised);
  }

  private Tracked<T> byZero(Tracked<T> zero) {
    return new Tracked<>(value.type().require(zero.value), flags | zero.flags | DIVISION_BY_ZERO);
  }

  /** Returns whether some result was above the type's range. */
  public boolean overflowed() {
    return (flags & OVERFLOW) != 0;
  }

  /** Returns whether some result was below the type's range. */
  public boolean underflowed() {
    return (flags & UNDERFLOW) != 0;
  }

  /** Returns whether some divisor was zero. */
  public boolean dividedByZero() {
    return (flags & DIVISION_BY_ZERO) != 0;
  }

  /** Returns whether no flag is set. */
  public boolean isExact() {
    return flags == 0;
  }

  /** Returns the value, or throws an {@link ArithmeticException} that names the flags set. */
  public T exact() {
    if (!isExact()) {
      throw new ArithmeticException("the computation in " + value.type() + " had " + faults());
    }
    return value;
  }

  /** Returns the value, or nothing if a flag is set. */
  public Optional<T> checked() {
    return isExact() ? Optional.of(value) : Optional.empty();
  }

  /** Returns the value whatever the flags say. */
  public T wrapped() {
    return value;
  }

  private String faults() {
    List<String> names = new ArrayList<>();
    for (int bit = 0; bit < FLAG_NAMES.size(); bit++) {
      if ((flags >> bit & 1) != 0) {
        names.add(FLAG_NAMES.get(bit));
      }
    }
    return String.join(", ", names);
  }

  /** Returns whether {@code other} has the same value and flags. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tracked<?> tracked
        && flags == tracked.flags
        && value.equals(tracked.value);
  }

  @Override
  public int hashCode() {
    return 8 * value.hashCode() + flags;
  }

  /** Returns the value in decimal, then any flags in brackets. */
  @Override
  public String toString() {
    return isExact() ? value.toString() : value + " (" + faults() + ")";
  }

  private Object writeReplace() {
    return new SerialForms.OfTracked<>(value, flags);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw Serial.bypassed(getClass());
  }

  private record Type<T extends FixedInt<T>>(IntType<T> inner)
      implements NumericType<Tracked<T>>, Serializable {
    @Override
    @SuppressWarnings("unchecked") // One class serves every T.
    public Class<Tracked<T>> valueClass() {
      return (Class<Tracked<T>>) (Class<?>) Tracked.class;
    }

    @Override
    public Tracked<T> from(Literal literal) {
      return Tracked.of(inner.from(literal));
    }

    @Override
    public String toString() {
      return "Tracked<" + inner + ">";
    }

    private Object writeReplace() {
      return new SerialForms.OfTrackedType<>(inner);
    }
  }
}
