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
// where numbers that are equal modulo the modulus give different powers.
public final class Residue<T extends FixedInt<T>> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Modulus<T> modulus;

  // The ring's element is in these five digits, so that a residue is one allocation, or else in the
  // limbs. Whichever is not used is zero or null.
  final long d0;
  final long d1;
  final long d2;
  final long d3;
  final long d4;
  final long @Nullable [] limbs;

  Residue(
      Modulus<T> modulus, long d0, long d1, long d2, long d3, long d4, long @Nullable [] limbs) {
    this.modulus = modulus;
    this.d0 = d0;
    this.d1 = d1;
    this.d2 = d2;
    this.d3 = d3;
    this.d4 = d4;
    this.limbs = limbs;
  }

  /** Returns the modulus. */
  public Modulus<T> type() {
    return modulus;
  }

  /** Returns the value, from 0 up to, but not including, the modulus. */
  public T value() {
    return modulus.value().type().wrap(modulus.arithmetic().leave(this), false);
  }

  /** Returns {@code this + other}. */
  public Residue<T> add(Residue<T> other) {
    return modulus.arithmetic().add(this, require(other));
  }

  /** Returns {@code this - other}. */
  public Residue<T> subtract(Residue<T> other) {
    return modulus.arithmetic().subtract(this, require(other));
  }

  /** Returns {@code -this}. */
  public Residue<T> negate() {
    return modulus.arithmetic().negate(this);
  }

  /** Returns {@code this * other}. */
  public Residue<T> multiply(Residue<T> other) {
    return modulus.arithmetic().multiply(this, require(other));
  }

  /** Returns {@code this * this}. */
  public Residue<T> square() {
    return modulus.arithmetic().square(this);
  }

  /** Returns this times the inverse of {@code divisor}, or throws as {@link #inverse} does. */
  public Residue<T> divide(Residue<T> divisor) {
    return multiply(require(divisor).inverse());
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
    return exponent == 2 ? square() : otherPower(exponent);
  }

  private Residue<T> otherPower(long exponent) {
    return exponent > 0 ? modulus.arithmetic().pow(this, exponent) : pow(I64.of(exponent));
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
    return limbs == null ? (d0 | d1 | d2 | d3 | d4) == 0 : Limbs.length(limbs) == 0;
  }

  /** Returns an operand, which must have this modulus. */
  @SuppressWarnings("ReferenceEquality")
  Residue<T> require(Residue<T> other) {
    // The JIT would keep the call of equals here if any other caller had needed all of it.
    if (modulus != other.modulus && !modulus.equals(other.modulus)) {
      throw mixedWith(other);
    }
    return other;
  }

  private IllegalArgumentException mixedWith(Residue<T> other) {
    return new IllegalArgumentException(
        "cannot mix " + modulus + " and " + other.modulus + "; convert one of them with residue");
  }

  /** Returns whether {@code other} has the same value and modulus. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Residue<?> residue
        && modulus.equals(residue.modulus)
        && d0 == residue.d0
        && d1 == residue.d1
        && d2 == residue.d2
        && d3 == residue.d3
        && d4 == residue.d4
        && Arrays.equals(limbs, residue.limbs);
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
