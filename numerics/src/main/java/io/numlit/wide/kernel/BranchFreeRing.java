package io.numlit.wide.kernel;

import java.util.Arrays;

/**
 * Modular arithmetic whose branches and indices depend only on the modulus and the length. Operands
 * are any unsigned numbers as long as the modulus's array, and are not changed. Immutable.
 */
public final class BranchFreeRing {
  private static final int WINDOW = 4;

  private final long[] modulus;
  private final boolean odd;
  private final long factor;
  private final long[] radixSquared;

  /** Takes over a modulus, which may have leading zero limbs. */
  public BranchFreeRing(long[] modulus) {
    this.modulus = modulus;
    odd = (modulus[0] & 1) != 0;
    factor = MontgomeryRing.factorOf(modulus);
    radixSquared = MontgomeryRing.radixSquared(modulus);
  }

  /** Returns {@code a + b}, reduced. */
  public long[] add(long[] a, long[] b) {
    long[] sum = enter(a);
    return leave(reduceOnce(sum, BranchFree.add(sum, enter(b), -1)));
  }

  /** Returns {@code a - b}, reduced. */
  public long[] subtract(long[] a, long[] b) {
    long[] difference = enter(a);
    BranchFree.add(difference, modulus, -BranchFree.subtract(difference, enter(b), -1));
    return leave(difference);
  }

  /** Returns {@code a * b}, reduced. */
  public long[] multiply(long[] a, long[] b) {
    return times(enter(a), b);
  }

  /**
   * Returns the power by fixed windows, working through every bit of the array, also leading zeros.
   */
  public long[] pow(long[] base, long[] exponent) {
    long[][] powers = new long[1 << WINDOW][];
    powers[0] = enter(one());
    powers[1] = enter(base);
    for (int i = 2; i < powers.length; i++) {
      powers[i] = times(powers[i - 1], powers[1]);
    }
    long[] power = powers[0];
    for (int bit = Long.SIZE * exponent.length - WINDOW; bit >= 0; bit -= WINDOW) {
      for (int i = 0; i < WINDOW; i++) {
        power = times(power, power);
      }
      power = times(power, lookUp(powers, exponent[bit >>> 6] >>> bit & (powers.length - 1)));
    }
    return leave(power);
  }

  /** Reads every entry, so that the cache does not show which one was wanted. */
  private static long[] lookUp(long[][] table, long index) {
    long[] found = new long[table[0].length];
    for (int entry = 0; entry < table.length; entry++) {
      long mask = ~BranchFree.maskOf(index ^ entry);
      for (int i = 0; i < found.length; i++) {
        found[i] |= table[entry][i] & mask;
      }
    }
    return found;
  }

  /** Reduces a number, into Montgomery's form if the modulus is odd. */
  private long[] enter(long[] number) {
    return odd ? times(number, radixSquared) : reduceByBits(number);
  }

  private long[] leave(long[] element) {
    return odd ? times(element, one()) : element;
  }

  private long[] one() {
    return Limbs.resize(new long[] {1}, modulus.length, 0);
  }

  /**
   * Multiplies and reduces: by Montgomery's method if the modulus is odd, else one bit at a time.
   * At least one operand must be below the modulus. Asserting that would branch on a value.
   */
  private long[] times(long[] a, long[] b) {
    int length = modulus.length;
    assert a.length == length && b.length == length;
    long[] product = new long[2 * length];
    for (int i = 0; i < length; i++) {
      product[i + length] = BranchFree.addMultiple(product, i, a, b[i]);
    }
    return odd ? reduceByLimbs(product) : reduceByBits(product);
  }

  private long[] reduceByLimbs(long[] product) {
    int length = modulus.length;
    long[] carries = new long[length];
    for (int i = 0; i < length; i++) {
      // Each carry goes into the high half, which no later round looks at, so they are added last.
      carries[i] = BranchFree.addMultiple(product, i, modulus, product[i] * factor);
    }
    long[] high = Arrays.copyOfRange(product, length, 2 * length);
    return reduceOnce(high, BranchFree.add(high, carries, -1));
  }

  private long[] reduceByBits(long[] number) {
    long[] rest = new long[modulus.length];
    for (int bit = Long.SIZE * number.length - 1; bit >= 0; bit--) {
      long carry = BranchFree.add(rest, rest, -1);
      rest[0] |= number[bit >>> 6] >>> bit & 1;
      reduceOnce(rest, carry);
    }
    return rest;
  }

  /**
   * Subtracts the modulus from {@code carry:number}, which is below twice it, unless it is below
   * it.
   */
  private long[] reduceOnce(long[] number, long carry) {
    BranchFree.subtract(number, modulus, BranchFree.isBelow(number, modulus) - carry - 1);
    return number;
  }
}
