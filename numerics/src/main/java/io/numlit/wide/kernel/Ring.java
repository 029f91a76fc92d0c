package io.numlit.wide.kernel;

/**
 * Arithmetic modulo one number. A <i>number</i> here is below the modulus and has {@link #length}
 * limbs. An <i>element</i> stands for a number in the ring's own form, and each number has exactly
 * one. A result may be one of the operands. Immutable.
 *
 * @param <E> what holds an element
 */
public abstract class Ring<E> {
  final long[] modulus;

  Ring(long[] modulus) {
    this.modulus = modulus;
  }

  /** Returns the fastest ring for a modulus, which must not be zero. */
  public static final Ring<?> of(long[] limbs) {
    assert Limbs.length(limbs) > 0;
    long[] modulus = Limbs.resize(limbs, Limbs.length(limbs), 0);
    long gap = FoldingRing.gapOf(modulus);
    boolean odd = (modulus[0] & 1) == 1;
    if (FoldingRing260.suits(Limbs.bitLength(modulus, 0), gap)) {
      return new FoldingRing260(modulus, gap);
    } else if (P256Ring.suits(modulus)) {
      return new P256Ring(modulus);
    } else if (odd && modulus.length <= 4) {
      return modulus.length <= 2 ? new MontgomeryRing128(modulus) : new MontgomeryRing260(modulus);
    } else if (gap != 0) {
      return new FoldingRing(modulus, gap);
    }
    return odd ? new MontgomeryRing(modulus) : new DividingRing(modulus);
  }

  /** Returns the number of limbs in the modulus. */
  public final int length() {
    return modulus.length;
  }

  /** Returns room for an element, holding that of zero. */
  public abstract E blank();

  /** Takes over a number, and returns its element. */
  public final E enter(long[] number) {
    return scale(unscaled(number));
  }

  /** Returns the number that an element stands for, in a new array. */
  public abstract long[] leave(E element);

  /** Takes over a number, and lays it out like an element without changing its value. */
  abstract E unscaled(long[] number);

  /** Undoes {@link #unscaled}. */
  abstract long[] limbsOf(E unscaled);

  /** Multiplies in place by the factor that the ring's form has, if any. */
  E scale(E unscaled) {
    return unscaled;
  }

  /** Stores {@code a * b} in {@code result} and returns that. */
  public abstract E multiply(E a, E b, E result);

  /** Stores {@code a * a} in {@code result} and returns that. */
  public E square(E a, E result) {
    return multiply(a, a, result);
  }

  /** Takes over two numbers, and returns their product as a number. */
  public final long[] productOfNumbers(long[] a, long[] b) {
    // Only one factor is scaled, since multiplying divides the form's factor out once.
    E product = enter(a);
    return limbsOf(multiply(product, unscaled(b), product));
  }

  /** Takes over a number, and returns a positive power of it as a number. */
  public final long[] powerOfNumber(long[] base, long[] exponent) {
    return leave(pow(enter(base), exponent));
  }

  /**
   * Returns {@code base} to a positive power, by sliding windows: the Handbook's algorithm 14.85.
   * The base is not changed, but may be the result.
   */
  public final E pow(E base, long[] exponent) {
    int length = Limbs.bitLength(exponent, 0);
    assert length > 0;
    int window = length > 240 ? 5 : length > 80 ? 4 : length > 24 ? 3 : 1;
    E[] oddPowers = oddPowers(base, 1 << (window - 1));
    E room = blank();
    E power = base;
    for (int left = length; left > 0; ) {
      // The next bits of the exponent stand at the top of this word.
      int top = (left - 1) >>> 6;
      long bits = Word.shiftLeft(exponent[top], top == 0 ? 0 : exponent[top - 1], -left);
      int zeros = Math.min(Long.numberOfLeadingZeros(bits), Long.SIZE - window);
      int digit = (int) (bits << zeros >>> -window);
      int taken = digit == 0 ? Long.SIZE : zeros + window - Integer.numberOfTrailingZeros(digit);
      if (left < length) {
        for (int i = Math.min(taken, left); i > 0; i--) {
          power = square(power, room);
        }
      }
      if (digit != 0) {
        E factor = oddPowers[digit >>> Integer.numberOfTrailingZeros(digit) >>> 1];
        power = left < length ? multiply(power, factor, room) : factor;
      }
      left -= taken;
    }
    return power;
  }

  private E[] oddPowers(E base, int count) {
    @SuppressWarnings("unchecked") // The array stays in this class, where E is erased to Object.
    E[] powers = (E[]) new Object[count];
    powers[0] = base;
    E square = count > 1 ? square(base, blank()) : base;
    for (int i = 1; i < count; i++) {
      powers[i] = multiply(powers[i - 1], square, blank());
    }
    return powers;
  }
}
