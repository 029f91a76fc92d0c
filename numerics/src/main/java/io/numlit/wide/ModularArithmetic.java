package io.numlit.wide;

import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.LimbDivisor;
import org.jspecify.annotations.Nullable;

/** One-shot modular operations. Operands are any values; results lie in {@code [0, modulus)}. */
final class ModularArithmetic {
  private ModularArithmetic() {}

  static void checkModulus(FixedInt<?> modulus) {
    if (modulus.signum() <= 0) {
      throw new ArithmeticException(
          "the modulus must be positive, not " + Refusals.describe(modulus));
    }
  }

  static <T extends FixedInt<T>> T reduce(T a, T modulus) {
    checkModulus(modulus);
    return a.compareTo(modulus) < 0 && !a.isNegative() ? a : a.euclidMod(modulus);
  }

  static <T extends FixedInt<T>> T add(T a, T b, T modulus) {
    T gap = modulus.subtract(reduce(b, modulus));
    return difference(reduce(a, modulus), gap, modulus);
  }

  static <T extends FixedInt<T>> T subtract(T a, T b, T modulus) {
    return difference(reduce(a, modulus), reduce(b, modulus), modulus);
  }

  private static <T extends FixedInt<T>> T difference(T a, T b, T modulus) {
    return a.compareTo(b) < 0 ? a.subtract(b).add(modulus) : a.subtract(b);
  }

  static <T extends FixedInt<T>> T multiply(T a, T b, T modulus) {
    IntType<T> type = a.type();
    if (type instanceof SmallType<T>) {
      // Such a class comes here only for a sign that its own code does not take.
      checkModulus(modulus);
      T x = a.abs();
      T y = b.abs();
      if (!x.isNegative() && !y.isNegative()) {
        T rest = x.multiplyMod(y, modulus);
        return a.isNegative() == b.isNegative() || rest.isZero() ? rest : modulus.subtract(rest);
      }
    }
    long[] product = FullProducts.magnitude(reduce(a, modulus), reduce(b, modulus));
    return type.create(new LimbDivisor(modulus.toLimbs()).remainder(product, type.limbCount()));
  }

  static <T extends FixedInt<T>> T inverse(T a, T modulus) {
    T inverse = inverseOrNull(a, modulus);
    if (inverse == null) {
      throw new ArithmeticException(whyNoInverse(a, modulus));
    }
    return inverse;
  }

  static <T extends FixedInt<T>> String whyNoInverse(T a, T modulus) {
    return Refusals.describe(a)
        + " has no inverse modulo "
        + Refusals.describe(modulus)
        + ": both are multiples of "
        + Refusals.describe(a.gcd(modulus));
  }

  static <T extends FixedInt<T>> @Nullable T inverseOrNull(T a, T modulus) {
    return Euclid.inverseOrNull(reduce(a, modulus), modulus);
  }

  /**
   * Returns a positive power. An even modulus is an odd number times a power of two. Neither of
   * those needs division, and the Chinese remainder theorem joins their results.
   */
  static <T extends FixedInt<T>> T powModuloEven(T base, FixedInt<?> exponent, T modulus) {
    IntType<T> type = modulus.type();
    int twos = modulus.numberOfTrailingZeros();
    T odd = modulus.shiftRight(twos);
    T byOdd = Modulus.of(odd).positivePower(base, exponent);
    T byTwos = Powers.lowBits(base, exponent, twos);
    // An odd number is its own inverse in the low three bits, and each step doubles their number.
    T inverse = odd;
    for (int right = 3; right < twos; right *= 2) {
      inverse = inverse.multiply(type.wrapping(2).subtract(odd.multiply(inverse)));
    }
    T multiple = byTwos.subtract(byOdd).multiply(inverse).and(type.powerOfTwo(twos).subtract(1));
    return byOdd.add(odd.multiply(multiple));
  }
}
