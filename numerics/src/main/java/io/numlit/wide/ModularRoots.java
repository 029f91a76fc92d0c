package io.numlit.wide;

import java.util.Optional;

/**
 * Square roots of residues. The methods are made for a prime modulus, but no answer relies on it: a
 * root is checked by squaring, and a Jacobi symbol of -1 rules a root out for any odd modulus.
 */
final class ModularRoots {
  /**
   * For a prime modulus about every second try succeeds, so this many failures cast doubt on it.
   */
  private static final int TRIES_BEFORE_PRIMALITY_TEST = 32;

  private ModularRoots() {}

  static <T extends FixedInt<T>> Optional<Residue<T>> sqrt(Residue<T> square) {
    T value = square.value();
    T modulus = square.type().value();
    if (value.isZero() || value.isOne()) {
      return Optional.of(square);
    } else if (modulus.isEven()) {
      throw notPrime(square);
    } else if (jacobi(value, modulus) < 0) {
      return Optional.empty();
    }
    // Where p is 3 modulo 4, the root of a square is its power (p + 1) / 4.
    Residue<T> root =
        modulus.testBit(1) ? square.pow(modulus.shiftRight(2).add(1)) : cipolla(square);
    if (!root.square().equals(square)) {
      throw notPrime(square);
    }
    Residue<T> other = root.negate();
    return Optional.of(root.value().compareTo(other.value()) < 0 ? root : other);
  }

  /**
   * Cipolla's algorithm. It finds a t for which t^2 - a is no square, and calls an imaginary root
   * of that w. Then (t + w)^((p + 1) / 2) is a root of a. Unlike the algorithm of Tonelli and
   * Shanks, it is not slowed down by a large power of two in p - 1, as the primes of proof systems
   * have.
   */
  private static <T extends FixedInt<T>> Residue<T> cipolla(Residue<T> square) {
    T modulus = square.type().value();
    for (long tries = 1; ; tries++) {
      Residue<T> t = square.type().residue(tries);
      Residue<T> wSquared = t.square().subtract(square);
      if (wSquared.isZero()) {
        return t;
      } else if (jacobi(wSquared.value(), modulus) < 0) {
        return realPartOfPower(t, wSquared, modulus.shiftRight(1).add(1));
      } else if (tries == TRIES_BEFORE_PRIMALITY_TEST && !modulus.isProbablePrime()) {
        throw notPrime(square);
      }
    }
  }

  /** Returns x, where x + y * w is t + w to a positive power. */
  private static <T extends FixedInt<T>> Residue<T> realPartOfPower(
      Residue<T> t, Residue<T> wSquared, T exponent) {
    Residue<T> x = t;
    Residue<T> y = t.type().residue(1);
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      Residue<T> cross = x.multiply(y);
      x = x.square().add(y.square().multiply(wSquared));
      y = cross.add(cross);
      if (exponent.testBit(bit)) {
        Residue<T> next = x.multiply(t).add(y.multiply(wSquared));
        y = x.add(y.multiply(t));
        x = next;
      }
    }
    return x;
  }

  /** Returns the Jacobi symbol of a reduced value and an odd modulus, by quadratic reciprocity. */
  private static <T extends FixedInt<T>> int jacobi(T value, T modulus) {
    T top = value;
    T bottom = modulus;
    int symbol = 1;
    while (!top.isZero()) {
      int twos = top.numberOfTrailingZeros();
      T odd = top.shiftRight(twos);
      long moduloEight = bottom.limb(0) & 7;
      if (twos % 2 == 1 && (moduloEight == 3 || moduloEight == 5)) {
        symbol = -symbol;
      }
      if ((odd.limb(0) & 3) == 3 && (moduloEight & 3) == 3) {
        symbol = -symbol;
      }
      top = bottom.remainder(odd);
      bottom = odd;
    }
    return bottom.isOne() ? symbol : 0;
  }

  private static ArithmeticException notPrime(Residue<?> square) {
    return new ArithmeticException(
        "cannot tell whether "
            + Refusals.describe(square.value())
            + " has a square root in "
            + square.type()
            + ": the modulus is not prime; take the root modulo each of its prime factors");
  }
}
