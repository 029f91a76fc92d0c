package io.numlit.wide;

import io.numlit.wide.internal.Serial;
import io.numlit.wide.kernel.Limbs;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number modulo a {@link Modulus}, from {@link Modulus#residue}. It is kept in Montgomery's form
 * where that is faster. Immutable. Operands of two moduli throw {@link IllegalArgumentException}.
 *
 * @param <T> the integer class
 */
// It has no toBigInteger on purpose. With one, lit(...) would accept a residue as an exponent,
// where
// numbers that are equal modulo the modulus give different powers.
public final class Residue<T extends FixedInt<T>> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Modulus<T> modulus;
  final long[] element;

  Residue(Modulus<T> modulus, long[] element) {
    this.modulus = modulus;
    this.element = element;
  }

  /** Returns the modulus. */
  public Modulus<T> type() {
    return modulus;
  }

  /** Returns the value, from 0 up to, but not including, the modulus. */
  public T value() {
    return modulus.valueOf(element);
  }

  /** Returns {@code this + other}. */
  public Residue<T> add(Residue<T> other) {
    return with(modulus.ring().add(element, elementOf(other), blank()));
  }

  /** Returns {@code this - other}. */
  public Residue<T> subtract(Residue<T> other) {
    return with(modulus.ring().subtract(element, elementOf(other), blank()));
  }

  /** Returns {@code -this}. */
  public Residue<T> negate() {
    long[] zero = blank();
    return with(modulus.ring().subtract(zero, element, zero));
  }

  /** Returns {@code this * other}. */
  public Residue<T> multiply(Residue<T> other) {
    return with(modulus.ring().multiply(element, elementOf(other), blank()));
  }

  /** Returns {@code this * this}. */
  public Residue<T> square() {
    return with(modulus.ring().square(element, blank()));
  }

  /** Returns this times the inverse of {@code divisor}, or throws as {@link #inverse} does. */
  public Residue<T> divide(Residue<T> divisor) {
    return multiply(with(elementOf(divisor)).inverse());
  }

  /** Returns the inverse, or throws {@link ArithmeticException} if there is none. */
  public Residue<T> inverse() {
    return modulus.residue(modulus.inverse(value()));
  }

  /** Returns this to a power. A negative one needs an {@link #inverse}. */
  public Residue<T> pow(FixedInt<?> exponent) {
    return modulus.residue(modulus.pow(value(), exponent));
  }

  /** Returns this to a power. A negative one needs an {@link #inverse}. */
  public Residue<T> pow(long exponent) {
    return exponent > 0
        ? with(modulus.ring().pow(element, new long[] {exponent}))
        : pow(I64.of(exponent));
  }

  /**
   * Returns a square root: for a prime modulus, the lesser of the two.
   *
   * @throws ArithmeticException if there is none, or as {@link #checkedSqrt} does
   */
  public Residue<T> sqrt() {
    return checkedSqrt()
        .orElseThrow(
            () ->
                new ArithmeticException(
                    Refusals.describe(value()) + " is not a square in " + modulus));
  }

  /**
   * Returns a square root, or nothing if there is none. A prime modulus always gets an answer, and
   * any answer is right.
   *
   * @throws ArithmeticException if the modulus is not prime, and that prevents an answer
   */
  public Optional<Residue<T>> checkedSqrt() {
    return ModularRoots.sqrt(this);
  }

  /**
   * Returns whether this has a square root, as 0 has. It takes as long as finding one.
   *
   * @throws ArithmeticException as {@link #checkedSqrt} does
   */
  public boolean isSquare() {
    return checkedSqrt().isPresent();
  }

  /** Returns whether this is 0. */
  public boolean isZero() {
    return Limbs.length(element) == 0;
  }

  private long[] blank() {
    return new long[element.length];
  }

  Residue<T> with(long[] result) {
    return new Residue<>(modulus, result);
  }

  long[] elementOf(Residue<T> other) {
    if (!modulus.equals(other.modulus)) {
      throw new IllegalArgumentException(
          "cannot mix " + modulus + " and " + other.modulus + "; convert one of them with residue");
    }
    return other.element;
  }

  /** Returns whether {@code other} has the same value and modulus. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Residue<?> residue
        && modulus.equals(residue.modulus)
        && Arrays.equals(element, residue.element);
  }

  @Override
  public int hashCode() {
    return value().hashCode();
  }

  /** Returns the value in decimal. */
  @Override
  public String toString() {
    return value().toString();
  }

  private Object writeReplace() {
    return new SerialForms.OfResidue<>(modulus, value());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw Serial.bypassed(getClass());
  }
}
