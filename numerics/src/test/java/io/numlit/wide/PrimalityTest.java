package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PrimalityTest {
  @Test
  void primesOfEveryLengthPassAndTheirProductsDoNot() {
    Random random = new Random(1);
    for (int length = 62; length <= 258; length += 2) {
      BigInteger prime = new BigInteger(length - 1, random).setBit(length - 1).nextProbablePrime();
      BigInteger factor = new BigInteger(length / 2, random).nextProbablePrime();
      assertTrue(U512.of(prime).isProbablePrime(), prime::toString);
      assertFalse(U512.of(factor.pow(2)).isProbablePrime());
      assertFalse(U512.of(factor.multiply(factor.nextProbablePrime())).isProbablePrime());
    }
  }

  /** Mersenne's and Fermat's numbers pass the test to base 2, prime or not. */
  @Test
  void eachTestAloneJudgesTheNeighborsOfPowersOfTwo() {
    for (int length = 64; length <= 255; length++) {
      for (BigInteger n : Set.of(twoTo(length + 1).subtract(ONE), twoTo(length).add(ONE))) {
        boolean prime = n.isProbablePrime(100);
        Modulus<U256> modulus = Modulus.of(U256.of(n));
        assertEquals(prime, U256.of(n).isProbablePrime(), n::toString);
        assertEquals(prime, Primality.passesLucas(modulus), n::toString);
        assertEquals(prime, Primality.passesRandomBases(modulus), n::toString);
      }
    }
    assertTrue(I128.MAX.isProbablePrime());
  }

  /** The exceptions are the first extra strong Lucas pseudoprimes. */
  @Test
  void lucasPassesOnlyPrimesAndItsKnownExceptions() {
    Set<Integer> exceptions = Set.of(989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059);
    for (int n = 101; n < 40_000; n += 2) {
      assertEquals(
          exceptions.contains(n) || BigInteger.valueOf(n).isProbablePrime(40),
          Primality.passesLucas(Modulus.of(U256.of(n))),
          "n = " + n);
    }
  }
}
