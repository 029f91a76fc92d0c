package io.numlit.wide;

import io.numlit.wide.kernel.Limbs;
import io.numlit.wide.kernel.LongDivision;
import io.numlit.wide.kernel.Products;
import io.numlit.wide.kernel.Word;
import java.util.Arrays;
import java.util.Objects;

/**
 * An unsigned integer of 1 to 65,536 bits that is changed in place. No operation allocates, and
 * results wrap as {@link UInt}'s do. Not safe for several threads.
 *
 * <p>An operand may be this object itself. One of another width throws {@link
 * IllegalArgumentException}, and a {@code long} that does not fit throws {@link
 * ArithmeticException}; the value then stays as it was. Equality is identity, as for {@link
 * StringBuilder}: use {@link #compareTo}.
 */
// No operation returns this object. If add did, lit(a + b) would call it, and so change a.
public final class MutableUInt implements Comparable<MutableUInt> {
  private static final long[] NO_QUOTIENT = {};

  private final int bits;
  final long[] limbs;

  /** Room for a product or a shifted dividend. */
  private final long[] work;

  /** Room for a {@code long} operand or a shifted divisor. */
  private final long[] operand;

  private MutableUInt(int bits) {
    this.bits = bits;
    limbs = new long[UInt.type(bits).limbCount()];
    work = new long[limbs.length + 1];
    operand = new long[limbs.length];
  }

  /** Returns a zero of this width. */
  public static MutableUInt ofWidth(int bits) {
    return new MutableUInt(bits);
  }

  /** Returns a copy of a value that is not negative, at the width of its type. */
  public static MutableUInt copyOf(FixedInt<?> value) {
    MutableUInt copy = new MutableUInt(value.type().bits());
    copy.set(value);
    return copy;
  }

  /** Returns the width in bits. */
  public int bits() {
    return bits;
  }

  /** Takes the value of {@code other}. */
  public void set(MutableUInt other) {
    copy(limbsOf(other));
  }

  /** Takes a value, which must fit. */
  public void set(long value) {
    copy(limbsOf(value));
  }

  /** Takes a value of any type, which must fit. */
  public void set(FixedInt<?> value) {
    if (value.isNegative() || value.bitLength() > bits) {
      throw UInt.type(bits).refusal(Refusals.describe(value));
    }
    for (int i = 0; i < limbs.length; i++) {
      limbs[i] = value.limb(i);
    }
  }

  /** Adds, and returns whether the sum wrapped. */
  public boolean add(MutableUInt other) {
    return wrap(Limbs.add(limbs, limbsOf(other), limbs));
  }

  /** Adds, and returns whether the sum wrapped. */
  public boolean add(long other) {
    return wrap(Limbs.add(limbs, limbsOf(other), limbs));
  }

  /** Subtracts, and returns whether the difference wrapped. */
  public boolean subtract(MutableUInt other) {
    return wrap(Limbs.subtract(limbs, limbsOf(other), limbs));
  }

  /** Subtracts, and returns whether the difference wrapped. */
  public boolean subtract(long other) {
    return wrap(Limbs.subtract(limbs, limbsOf(other), limbs));
  }

  /** Multiplies, and returns whether the product wrapped. */
  public boolean multiply(MutableUInt other) {
    long[] factor = limbsOf(other);
    // Longer factors always overflow. With shorter ones the whole product fits the work array,
    // whose extra limb then shows any overflow.
    boolean tooLong = Limbs.length(limbs) + Limbs.length(factor) > work.length;
    Arrays.fill(work, 0);
    copy(Products.multiply(limbs, factor, work));
    return wrap(work[limbs.length]) || tooLong;
  }

  /** Multiplies, and returns whether the product wrapped. */
  public boolean multiply(long other) {
    return wrap(Products.scale(limbs, limbs.length, limbsOf(other)[0], 0));
  }

  /** Becomes the quotient, rounded down. A zero divisor throws {@link ArithmeticException}. */
  public void divide(MutableUInt divisor) {
    divide(limbsOf(divisor), true);
  }

  /** Becomes the quotient, rounded down, and returns the remainder. */
  public long divide(long divisor) {
    long low = limbs[0];
    divide(limbsOf(divisor), true);
    return low - limbs[0] * divisor;
  }

  private void divide(long[] divisor, boolean wantsQuotient) {
    int length = Math.max(Limbs.length(divisor), 1);
    int shift = Long.numberOfLeadingZeros(Word.checkDivisor(divisor[length - 1]));
    Limbs.shiftLeft(divisor, shift, operand);
    Limbs.shiftLeft(limbs, shift, work);
    Arrays.fill(limbs, 0);
    long reciprocal = LongDivision.reciprocal(operand, length);
    LongDivision.divide(work, operand, length, reciprocal, wantsQuotient ? limbs : NO_QUOTIENT);
    if (!wantsQuotient) {
      Limbs.shiftRight(work, shift, 0, limbs);
    }
  }

  /** Becomes the remainder. A zero divisor throws {@link ArithmeticException}. */
  public void remainder(MutableUInt divisor) {
    divide(limbsOf(divisor), false);
  }

  /** Becomes its two's complement. */
  public void negate() {
    Limbs.negateIf(true, limbs);
    wrap(0);
  }

  /** Keeps the bits that {@code other} has too. */
  public void and(MutableUInt other) {
    Limbs.and(limbs, limbsOf(other));
  }

  /** Sets the bits that {@code other} has. */
  public void or(MutableUInt other) {
    Limbs.or(limbs, limbsOf(other));
  }

  /** Flips the bits that {@code other} has. */
  public void xor(MutableUInt other) {
    Limbs.xor(limbs, limbsOf(other));
  }

  /** Flips every bit. */
  public void not() {
    Limbs.not(limbs);
    wrap(0);
  }

  /** Shifts left by a count that is not negative. The width or more gives 0. */
  public void shiftLeft(int count) {
    Limbs.shiftLeft(limbs, Word.checkCount(count), limbs);
    wrap(0);
  }

  /** Shifts right by a count that is not negative. The width or more gives 0. */
  public void shiftRight(int count) {
    Limbs.shiftRight(limbs, Word.checkCount(count), 0, limbs);
  }

  /** Returns whether a bit is set. */
  public boolean testBit(int index) {
    return Limbs.testBit(limbs, Objects.checkIndex(index, bits()));
  }

  /** Sets a bit. */
  public void setBit(int index) {
    limbs[Objects.checkIndex(index, bits()) >>> 6] |= 1L << index;
  }

  /** Clears a bit. */
  public void clearBit(int index) {
    limbs[Objects.checkIndex(index, bits()) >>> 6] &= ~(1L << index);
  }

  /** Returns 64 bits of the value, from bit {@code 64 * index} up. */
  public long limb(int index) {
    return index < limbs.length ? limbs[index] : 0;
  }

  /** Returns the length without leading zeros. */
  public int bitLength() {
    return Limbs.bitLength(limbs, 0);
  }

  /** Returns whether this is 0. */
  public boolean isZero() {
    return Limbs.length(limbs) == 0;
  }

  /** Compares by value. */
  @Override
  public int compareTo(MutableUInt other) {
    return Limbs.compare(limbs, limbsOf(other), limbs.length);
  }

  /**
   * Becomes 0, and clears every intermediate result that it holds. Copies that the garbage
   * collector made when it moved the object are out of its reach.
   */
  public void wipe() {
    Arrays.fill(limbs, 0);
    Arrays.fill(work, 0);
    Arrays.fill(operand, 0);
  }

  /** Returns the present value, in a new object. */
  public UInt toUInt() {
    return UInt.type(bits).create(limbs.clone());
  }

  /** Returns the value in decimal. */
  @Override
  public String toString() {
    return toUInt().toString();
  }

  private void copy(long[] source) {
    System.arraycopy(source, 0, limbs, 0, limbs.length);
  }

  /** Drops the bits past the width, and returns whether any of them or the carry was set. */
  private boolean wrap(long carry) {
    long top = limbs[limbs.length - 1];
    limbs[limbs.length - 1] = top & (-1L >>> -bits());
    return carry != 0 || top != limbs[limbs.length - 1];
  }

  long[] limbsOf(MutableUInt other) {
    if (other.bits() != bits()) {
      throw new IllegalArgumentException(
          "cannot mix widths of "
              + bits()
              + " and "
              + other.bits()
              + " bits; copy one with set(other.toUInt())");
    }
    return other.limbs;
  }

  private long[] limbsOf(long value) {
    if (value < 0 || Long.SIZE - Long.numberOfLeadingZeros(value) > bits) {
      throw UInt.type(bits).refusal(value);
    }
    Arrays.fill(operand, 0);
    operand[0] = value;
    return operand;
  }
}
