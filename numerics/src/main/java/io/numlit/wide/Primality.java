package io.numlit.wide;

import java.math.BigInteger;
import java.util.Random;

/**
 * Tells primes from composite numbers. From 64 to 256 bits, where residues are faster than
 * BigInteger, it runs the same kinds of test as that does: Miller and Rabin's to random bases, and
 * one of Lucas.
 */
final class Primality {
  private static final int CERTAINTY = 100;

  private static final long SMALL_PRIMES =
      3L * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47;

  private Primality() {}

  static <T extends FixedInt<T>> boolean isProbablePrime(T n) {
    int length = n.bitLength();
    if (n.isNegative() || (length >= Long.SIZE && hasSmallFactor(n))) {
      return false;
    } else if (length < Long.SIZE || length > U256.BITS) {
      return n.toBigInteger().isProbablePrime(CERTAINTY);
    }
    Modulus<U256> modulus = Modulus.of(n.wrapTo(U256.TYPE));
    // No composite number is known to pass both of these.
    return passesMillerRabin(modulus.residue(2))
        && passesLucas(modulus)
        && passesRandomBases(modulus);
  }

  /** Finds most composite numbers for the cost of one division. */
  private static boolean hasSmallFactor(FixedInt<?> n) {
    return n.isEven()
        || Euclid.binaryGcd(n.remainder(SMALL_PRIMES).limb(0) + SMALL_PRIMES, SMALL_PRIMES) != 1;
  }

  /** Takes as many bases as BigInteger does for {@link #CERTAINTY}. */
  static boolean passesRandomBases(Modulus<U256> modulus) {
    int length = modulus.value().bitLength();
    Random random = new Random();
    for (int left = length < 100 ? CERTAINTY / 2 : length < 256 ? 27 : 15; left > 0; ) {
      U256 base = U256.of(new BigInteger(length, random));
      if (base.compareTo(1) > 0 && base.compareTo(modulus.value()) < 0) {
        if (!passesMillerRabin(modulus.residue(base))) {
          return false;
        }
        left--;
      }
    }
    return true;
  }

  /** Modulo an odd prime n, {@code base^(n - 1)} is 1, and only 1 and -1 are square roots of 1. */
  private static boolean passesMillerRabin(Residue<U256> base) {
    U256 even = base.type().value().subtract(1);
    int twos = even.numberOfTrailingZeros();
    Residue<U256> minusOne = base.type().residue(even);
    Residue<U256> power = base.pow(even.shiftRight(twos));
    if (power.value().isOne()) {
      return true;
    }
    for (int i = 1; i < twos && !power.equals(minusOne); i++) {
      power = power.square();
    }
    return power.equals(minusOne);
  }

  /**
   * The extra strong Lucas test, for an odd n above 100. It follows the sequence V(0) = 2, V(1) =
   * p, V(k + 1) = p * V(k) - V(k - 1), for the least p that gives p^2 - 4 a Jacobi symbol of -1.
   */
  static boolean passesLucas(Modulus<U256> modulus) {
    U256 n = modulus.value();
    if (n.sqrt().square().equals(n)) {
      // The search for p would not end.
      return false;
    }
    long least = 3;
    while (jacobi(least * least - 4, n) == 1) {
      least++;
    }
    if (jacobi(least * least - 4, n) == 0) {
      // That small number and n have a common factor.
      return false;
    }
    // This is half of n + 1, which itself may not fit.
    U256 half = n.shiftRight(1).add(1);
    int twos = half.numberOfTrailingZeros();
    Residue<U256> p = modulus.residue(least);
    Residue<U256> two = modulus.residue(2);
    Residue<U256> v = two;
    Residue<U256> next = p;
    for (int bit = half.bitLength() - 1; bit >= twos; bit--) {
      Residue<U256> between = v.multiply(next).subtract(p);
      boolean set = half.testBit(bit);
      Residue<U256> doubled = (set ? next : v).square().subtract(two);
      v = set ? between : doubled;
      next = set ? doubled : between;
    }
    if ((v.equals(two) && next.equals(p)) || (v.add(two).isZero() && next.add(p).isZero())) {
      return true;
    }
    for (int i = 0; i < twos; i++) {
      if (v.isZero()) {
        return true;
      }
      v = v.square().subtract(two);
    }
    return false;
  }

  /**
   * Returns Jacobi's symbol of a small positive number. In an odd n, its period divides 4 * top.
   */
  private static int jacobi(long top, U256 n) {
    long bottom = n.remainder(4 * top).longValue();
    int sign = 1;
    for (top %= bottom; top != 0; ) {
      int twos = Long.numberOfTrailingZeros(top);
      long odd = top >> twos;
      boolean twoFlips = twos % 2 == 1 && (bottom % 8 == 3 || bottom % 8 == 5);
      boolean exchangeFlips = odd % 4 == 3 && bottom % 4 == 3;
      sign = twoFlips == exchangeFlips ? sign : -sign;
      top = bottom % odd;
      bottom = odd;
    }
    return bottom == 1 ? sign : 0;
  }
}
