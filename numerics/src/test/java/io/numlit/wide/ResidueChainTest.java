package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The unrolled rings, on elements whose digits are extreme and on results beside 0 and the modulus.
 * Those reach the carries and last subtractions that random values almost never do.
 */
class ResidueChainTest {
  private static final int ROUNDS = 5 * Integer.getInteger("numlit.rounds", 200);

  static Stream<BigInteger> moduli() {
    List<BigInteger> moduli = new ArrayList<>();
    moduli.add(twoTo(256).subtract(twoTo(224)).add(twoTo(192)).add(twoTo(96)).subtract(ONE));
    for (int bits : new int[] {64, 65, 128, 129, 192, 208, 209, 223, 224, 240, 255, 256}) {
      // From this gap on, the ring no longer folds.
      BigInteger limit = twoTo(Math.max(bits - 209, 2));
      Stream.of(1L, 2L, 19L, 0x1000003d1L)
          .map(BigInteger::valueOf)
          .forEach(gap -> moduli.add(twoTo(bits).subtract(gap)));
      moduli.add(twoTo(bits).subtract(limit).add(ONE));
      moduli.add(twoTo(bits).subtract(limit).subtract(ONE));
      moduli.add(twoTo(bits - 1).add(ONE));
    }
    return moduli.stream().distinct();
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void extremeElementsAndResultsAreReduced(BigInteger m) {
    Modulus<U256> modulus = Modulus.of(U256.of(m));
    SplittableRandom random = new SplittableRandom(m.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger a = extreme(m, random);
      BigInteger result = extreme(m, random);
      BigInteger b =
          switch (random.nextInt(8)) {
            case 0, 1 -> result.subtract(a).mod(m);
            case 2, 3 -> a.subtract(result).mod(m);
            case 4 -> a.gcd(m).equals(ONE) ? result.multiply(a.modInverse(m)).mod(m) : a;
            default -> result;
          };
      Residue<U256> x = modulus.residue(U256.of(a));
      Residue<U256> y = modulus.residue(U256.of(b));
      agree(a.add(b), x.add(y), m);
      agree(a.subtract(b), x.subtract(y), m);
      agree(a.negate(), x.negate(), m);
      agree(a.multiply(b), x.multiply(y), m);
      agree(a.multiply(a), x.square(), m);
    }
  }

  /** Returns a number that is extreme itself, or whose element is in Montgomery's form. */
  private static BigInteger extreme(BigInteger m, SplittableRandom random) {
    int digitBits = m.bitLength() > 128 && random.nextInt(4) > 0 ? 52 : 64;
    BigInteger[] digits = {ZERO, ZERO, ONE, twoTo(digitBits).subtract(ONE)};
    BigInteger value = ZERO;
    for (int i = random.nextInt(6); i > 0; i--) {
      value = value.shiftLeft(digitBits).or(digits[random.nextInt(digits.length)]);
    }
    value = value.mod(twoTo(m.bitLength()));
    value = random.nextBoolean() ? value : value.not();
    int radixBits = m.bitLength() > 128 ? 260 : m.bitLength() > 64 ? 128 : 64;
    for (int i = m.testBit(0) && random.nextBoolean() ? radixBits : 0; i > 0; i--) {
      value = (value.testBit(0) ? value.add(m) : value).shiftRight(1);
    }
    return value.mod(m);
  }

  private static void agree(BigInteger exact, Residue<U256> residue, BigInteger m) {
    U256 expected = U256.of(exact.mod(m));
    assertEquals(expected, residue.value());
    assertEquals(residue.type().residue(expected), residue, "one value has one element");
    assertEquals(expected.isZero(), residue.isZero());
  }
}
