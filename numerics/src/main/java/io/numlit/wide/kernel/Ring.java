package io.numlit.wide.kernel;

/**
 * Arithmetic modulo one number. Elements have {@link #length} limbs, are below the modulus, and are
 * in the ring's own form: see {@link #enter}. A result may be one of the operands. Immutable.
 */
public abstract class Ring {
  final long[] modulus;

  Ring(long[] modulus) {
    this.modulus = modulus;
  }

  /** Returns the fastest ring for a modulus, which must not be zero. */
  public static Ring of(long[] limbs) {
    assert Limbs.length(limbs) > 0;
    long[] modulus = Limbs.resize(limbs, Limbs.length(limbs), 0);
    long gap = FoldingRing.gapOf(modulus);
    if (gap != 0) {
      return modulus.length == 4 ? new FoldingRing256(modulus, gap) : new FoldingRing(modulus, gap);
    } else if ((modulus[0] & 1) == 0) {
      return new DividingRing(modulus);
    }
    return modulus.length == 4 ? new MontgomeryRing256(modulus) : new MontgomeryRing(modulus);
  }

  /** Returns the number of limbs in an element. */
  public final int length() {
    return modulus.length;
  }

  /** Returns whether these limbs meet the precondition of every operation. */
  final boolean isElement(long[] a) {
    return a.length == modulus.length && Limbs.compare(a, modulus, a.length) < 0;
  }

  /** Turns a number below the modulus into its element, in place, and returns that. */
  public long[] enter(long[] number) {
    return number;
  }

  /** Returns the number that an element stands for, in a new array. */
  public long[] leave(long[] element) {
    return element.clone();
  }

  /** Stores {@code a * b} in {@code result} and returns that. */
  public abstract long[] multiply(long[] a, long[] b, long[] result);

  /** Stores {@code a * a} in {@code result} and returns that. */
  public long[] square(long[] a, long[] result) {
    return multiply(a, a, result);
  }

  /** Stores {@code a + b} in {@code result} and returns that. */
  public long[] add(long[] a, long[] b, long[] result) {
    return reduceOnce(result, Limbs.add(a, b, result));
  }

  /** Stores {@code a - b} in {@code result} and returns that. */
  public long[] subtract(long[] a, long[] b, long[] result) {
    if (Limbs.subtract(a, b, result) != 0) {
      Limbs.add(result, modulus, result);
    }
    return result;
  }

  /** Reduces in place a number below twice the modulus, whose top bit is {@code carry}. */
  final long[] reduceOnce(long[] number, long carry) {
    if (carry != 0 || Limbs.compare(number, modulus, modulus.length) >= 0) {
      Limbs.subtract(number, modulus, number);
    }
    return number;
  }

  /**
   * Returns {@code base} to a positive power in a new array, by sliding windows: the Handbook's
   * algorithm 14.85.
   */
  public final long[] pow(long[] base, long[] exponent) {
    assert isElement(base) && Limbs.length(exponent) > 0;
    int length = Limbs.bitLength(exponent, 0);
    int window = length > 240 ? 5 : length > 80 ? 4 : length > 24 ? 3 : 1;
    long[][] oddPowers = oddPowers(base, 1 << (window - 1));
    long[] power = new long[modulus.length];
    for (int high = length - 1; high >= 0; ) {
      int low = Limbs.testBit(exponent, high) ? Math.max(high - window + 1, 0) : high;
      while (low < high && !Limbs.testBit(exponent, low)) {
        low++;
      }
      int digit = 0;
      boolean first = high == length - 1;
      for (; high >= low; high--) {
        digit = 2 * digit + (Limbs.testBit(exponent, high) ? 1 : 0);
        if (!first) {
          square(power, power);
        }
      }
      if (first) {
        System.arraycopy(oddPowers[digit / 2], 0, power, 0, power.length);
      } else if (digit != 0) {
        multiply(power, oddPowers[digit / 2], power);
      }
    }
    return power;
  }

  private long[][] oddPowers(long[] base, int count) {
    long[][] powers = new long[count][];
    powers[0] = base;
    long[] square = count > 1 ? square(base, new long[base.length]) : base;
    for (int i = 1; i < count; i++) {
      powers[i] = multiply(powers[i - 1], square, new long[base.length]);
    }
    return powers;
  }
}
