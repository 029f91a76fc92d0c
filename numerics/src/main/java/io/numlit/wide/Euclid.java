package io.numlit.wide;

import org.jspecify.annotations.Nullable;

/**
 * Euclid's algorithm in Lehmer's form: the leading 62 bits of two numbers decide many steps, which
 * are then applied to the whole numbers at once. One instance is one run.
 */
final class Euclid<T extends FixedInt<T>> {
  private static final int LEADING_BITS = 62;

  private final IntType<T> type;
  private T larger;
  private T smaller;

  // The multiples of the first smaller number that give these two, modulo the first larger one.
  // They alternate in sign, so only their magnitudes are kept, and those fit an unsigned type.
  private final boolean keepsCoefficients;
  private T coefficient;
  private T nextCoefficient;
  private boolean negative = true;

  private Euclid(T larger, T smaller, boolean keepsCoefficients) {
    type = larger.type();
    this.larger = larger;
    this.smaller = smaller;
    this.keepsCoefficients = keepsCoefficients;
    coefficient = type.zero();
    nextCoefficient = type.wrapping(1);
  }

  /** Returns the greatest common divisor of two values that are not negative. */
  static <T extends FixedInt<T>> T gcd(T a, T b) {
    Euclid<T> run = new Euclid<>(a.max(b), a.min(b), false);
    while (!run.smaller.isZero() && run.larger.bitLength() >= Long.SIZE) {
      run.advance();
    }
    return run.smaller.isZero()
        ? run.larger
        : run.type.wrapping(binaryGcd(run.larger.limb(0), run.smaller.limb(0)));
  }

  /** Stein's algorithm, for positive words. */
  static long binaryGcd(long a, long b) {
    long first = a >>> Long.numberOfTrailingZeros(a);
    long second = b >>> Long.numberOfTrailingZeros(b);
    for (long gap = first - second; gap != 0; gap = first - second) {
      long sign = gap >> 63;
      second += gap & sign;
      first = ((gap ^ sign) - sign) >>> Long.numberOfTrailingZeros(gap);
    }
    return first << Long.numberOfTrailingZeros(a | b);
  }

  /** Returns the inverse of a reduced value, or null if it has none. */
  static <T extends FixedInt<T>> @Nullable T inverseOrNull(T value, T modulus) {
    Euclid<T> run = new Euclid<>(modulus, value, true);
    while (!run.smaller.isZero()) {
      run.advance();
    }
    if (!run.larger.isOne()) {
      return null;
    }
    return run.negative ? run.coefficient.negateMod(modulus) : run.coefficient;
  }

  /**
   * Takes the steps that the leading bits prove, or else one with a full division.
   *
   * <p>Each new pair is u * larger - v * smaller and its successor, with the signs exchanged at
   * every step. The dropped bits change such a remainder by less than its v, in units of the lowest
   * bit that was kept. So a step is right if its remainder stays that far from 0, and from the
   * remainder before it by that of both.
   */
  private void advance() {
    int dropped = Math.max(larger.bitLength() - LEADING_BITS, 0);
    long x = Bits.wordAt(larger, dropped);
    long y = Bits.wordAt(smaller, dropped);
    long u0 = 1;
    long v0 = 0;
    long u1 = 0;
    long v1 = 1;
    boolean odd = false;
    while (y != 0) {
      long quotient = x / y;
      long rest = x - quotient * y;
      long v2 = v0 + quotient * v1;
      if (dropped > 0 && (rest < v2 || y - rest < v1 + v2)) {
        break;
      }
      long u2 = u0 + quotient * u1;
      x = y;
      y = rest;
      u0 = u1;
      v0 = v1;
      u1 = u2;
      v1 = v2;
      odd = !odd;
    }
    if (v0 == 0) {
      divide();
    } else {
      apply(u0, v0, u1, v1, odd);
    }
  }

  /** The products may wrap, since the results are known to fit. */
  private void apply(long u0, long v0, long u1, long v1, boolean odd) {
    T first = odd ? smaller : larger;
    T second = odd ? larger : smaller;
    larger = times(first, odd ? v0 : u0).subtract(times(second, odd ? u0 : v0));
    smaller = times(second, odd ? u1 : v1).subtract(times(first, odd ? v1 : u1));
    if (keepsCoefficients) {
      T before = coefficient;
      coefficient = times(before, u0).add(times(nextCoefficient, v0));
      nextCoefficient = times(before, u1).add(times(nextCoefficient, v1));
      negative ^= odd;
    }
  }

  private T times(T value, long factor) {
    return value.multiply(type.wrapping(factor));
  }

  private void divide() {
    QuotientAndRemainder<T> step = larger.divideAndRemainder(smaller);
    larger = smaller;
    smaller = step.remainder();
    if (keepsCoefficients) {
      T before = coefficient;
      coefficient = nextCoefficient;
      nextCoefficient = before.add(nextCoefficient.multiply(step.quotient()));
      negative = !negative;
    }
  }
}
