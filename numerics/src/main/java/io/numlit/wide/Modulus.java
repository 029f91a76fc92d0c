package io.numlit.wide;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.wide.internal.Serial;
import io.numlit.wide.kernel.BranchFreeRing;
import io.numlit.wide.kernel.Limbs;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A positive modulus, prepared once for many operations. Operands are any values of its type, and
 * results lie from 0 up to, but not including, the modulus. Immutable.
 *
 * <p>For a chain of operations, work with {@link Residue}s: they stay in the form that multiplies
 * fastest. A modulus is also their {@link NumericType}, so {@code lit(...)} computes with them.
 *
 * <p>The time taken depends on the operands; see {@link ConstantTime}.
 *
 * @param <T> the integer class
 */
public final class Modulus<T extends FixedInt<T>> implements NumericType<Residue<T>>, Serializable {
  private static final long serialVersionUID = 1;

  /** Above this, the JVM's intrinsics for BigInteger outrun anything that Java can express. */
  private static final int MAX_OWN_POWER_BITS = 512;

  private final T value;

  // The rings follow from the value, so serializers leave them out. They are made at first use and
  // without a lock: threads that race make equal, immutable rings.
  private transient @Nullable ResidueArithmetic<T> arithmetic;
  private transient @Nullable BranchFreeRing branchFree;

  private Modulus(T value) {
    this.value = value;
  }

  /**
   * Prepares a modulus, odd or even.
   *
   * @throws ArithmeticException if it is not positive
   */
  public static <T extends FixedInt<T>> Modulus<T> of(T value) {
    ModularArithmetic.checkModulus(value);
    return new Modulus<>(value);
  }

  /** Returns the modulus itself. */
  public T value() {
    return value;
  }

  /** Returns the remainder that is never negative. */
  public T reduce(T a) {
    return ModularArithmetic.reduce(a, value);
  }

  /** Returns {@code a + b}, reduced. */
  public T add(T a, T b) {
    return a.addMod(b, value);
  }

  /** Returns {@code a - b}, reduced. */
  public T subtract(T a, T b) {
    return a.subtractMod(b, value);
  }

  /** Returns {@code a * b}, reduced. */
  public T multiply(T a, T b) {
    return value.type().wrap(arithmetic().ring().productOfNumbers(reduced(a), reduced(b)), false);
  }

  /**
   * Returns the power, reduced. The exponent may have any type.
   *
   * @throws ArithmeticException if the exponent is negative and the base has no inverse
   */
  public T pow(T base, FixedInt<?> exponent) {
    T factor = exponent.isNegative() ? inverse(base) : reduce(base);
    if (exponent.isZero()) {
      return reduce(value.type().one());
    } else if (value.bitLength() > MAX_OWN_POWER_BITS) {
      return value
          .type()
          .of(factor.toBigInteger().modPow(exponent.toBigInteger().abs(), value.toBigInteger()));
    }
    FixedInt<?> magnitude = exponent.isNegative() ? exponent.negate().asUnsigned() : exponent;
    return value.isEven()
        ? ModularArithmetic.powModuloEven(factor, magnitude, value)
        : positivePower(factor, magnitude);
  }

  T positivePower(T base, FixedInt<?> exponent) {
    long[] power = arithmetic().ring().powerOfNumber(reduced(base), exponent.toLimbs());
    return value.type().wrap(power, false);
  }

  /**
   * Returns the value whose product with {@code a} reduces to 1.
   *
   * @throws ArithmeticException if there is none
   */
  public T inverse(T a) {
    return a.modInverse(value);
  }

  /**
   * Returns the inverse of each residue, in their order, for the cost of one inverse and three
   * multiplications each.
   *
   * @throws ArithmeticException if one has no inverse; the message has its index
   * @throws IllegalArgumentException if one has another modulus
   */
  public List<Residue<T>> inverseAll(Collection<Residue<T>> residues) {
    return BatchInverse.of(this, List.copyOf(residues));
  }

  /** Returns the residue of any value. */
  public Residue<T> residue(T a) {
    return arithmetic().enter(reduced(a));
  }

  /** Returns the residue of any value, which need not fit the type. */
  public Residue<T> residue(long a) {
    return value.type().fits(a)
        ? residue(value.type().wrapping(a))
        : residueOfAny(BigInteger.valueOf(a));
  }

  /** Returns the residue of a whole number of any size and sign. */
  @Override
  public Residue<T> from(Literal literal) {
    return residueOfAny(literal.toBigIntegerExact());
  }

  private Residue<T> residueOfAny(BigInteger a) {
    return residue(value.type().of(a.mod(value.toBigInteger())));
  }

  @Override
  @SuppressWarnings("unchecked") // One class serves every T.
  public Class<Residue<T>> valueClass() {
    return (Class<Residue<T>>) (Class<?>) Residue.class;
  }

  private long[] reduced(T a) {
    long[] limbs = reduce(a).toLimbs();
    int length = arithmetic().ring().length();
    return limbs.length == length ? limbs : Limbs.resize(limbs, length, 0);
  }

  ResidueArithmetic<T> arithmetic() {
    ResidueArithmetic<T> known = arithmetic;
    return known != null ? known : makeArithmetic();
  }

  private ResidueArithmetic<T> makeArithmetic() {
    ResidueArithmetic<T> made = ResidueArithmetic.of(this);
    arithmetic = made;
    return made;
  }

  BranchFreeRing branchFree() {
    BranchFreeRing known = branchFree;
    if (known == null) {
      known = new BranchFreeRing(value.toLimbs());
      branchFree = known;
    }
    return known;
  }

  /** Returns whether {@code other} has the same value in the same type. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Modulus<?> modulus && value.equals(modulus.value));
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /** Returns a text such as {@code U256 modulo 97}. */
  @Override
  public String toString() {
    return value.type() + " modulo " + Refusals.describe(value);
  }

  private Object writeReplace() {
    return new SerialForms.OfModulus<>(value);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw Serial.bypassed(getClass());
  }
}
