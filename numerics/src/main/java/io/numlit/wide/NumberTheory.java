package io.numlit.wide;

/** Common divisors and multiples, distances and midpoints. */
final class NumberTheory {
  private NumberTheory() {}

  static <T extends FixedInt<T>> T gcd(T a, T b) {
    return exact(Overflows.abs(signedGcd(a, b)), "gcd", a, b);
  }

  static <T extends FixedInt<T>> T lcm(T a, T b) {
    T divisor = signedGcd(a, b);
    if (a.isZero() || b.isZero()) {
      return a.type().zero();
    }
    T aMagnitude = exact(Overflows.abs(a), "lcm", a, b);
    T bMagnitude = exact(Overflows.abs(b), "lcm", a, b);
    return exact(aMagnitude.divide(divisor.abs()).overflowingMultiply(bMagnitude), "lcm", a, b);
  }

  /** The result is negative only where it is the least value, which has no absolute value. */
  private static <T extends FixedInt<T>> T signedGcd(T a, T b) {
    T x = a.abs();
    T y = a.type().require(b).abs();
    if (x.isNegative() || y.isNegative()) {
      // The least value is a power of two.
      return a.type().powerOfTwo(a.or(b).numberOfTrailingZeros());
    }
    return Euclid.gcd(x, y);
  }

  static <T extends FixedInt<T>> T absDiff(T a, T b) {
    return exact(a.max(b).overflowingSubtract(a.min(b)), "absDiff", a, b);
  }

  static <T extends FixedInt<T>> T midpoint(T a, T b) {
    T floor = a.and(b).add(a.xor(b).shiftRight(1));
    return floor.isNegative() && a.isOdd() != b.isOdd() ? floor.add(a.type().wrapping(1)) : floor;
  }

  static <T extends FixedInt<T>> T nextPowerOfTwo(T a) {
    int exponent = a.signum() <= 0 ? 0 : a.bitLength() - (a.isPowerOfTwo() ? 1 : 0);
    if (!a.type().fits(false, exponent + 1)) {
      throw Refusals.overflow("nextPowerOfTwo", a);
    }
    return a.type().powerOfTwo(exponent);
  }

  private static <T extends FixedInt<T>> T exact(Overflowing<T> result, String function, T a, T b) {
    if (result.overflow()) {
      throw Refusals.overflow(function, a, b);
    }
    return result.value();
  }
}
