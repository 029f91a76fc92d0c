package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResidueRootsAndInversesTest {
  /** Every class modulo 8, and large powers of two in p - 1. */
  static Stream<BigInteger> primes() {
    return Stream.of(
        twoTo(64).subtract(twoTo(32)).add(ONE),
        twoTo(189).multiply(BigInteger.valueOf(3)).add(ONE),
        twoTo(224).subtract(twoTo(96)).add(ONE),
        twoTo(255).subtract(BigInteger.valueOf(19)),
        twoTo(256).subtract(twoTo(32)).subtract(BigInteger.valueOf(977)),
        twoTo(256).subtract(BigInteger.valueOf(189)),
        twoTo(521).subtract(ONE));
  }

  @Test
  void everyResidueOfEverySmallModulusGetsATrueAnswerOrForACompositeAnError() {
    for (int m = 1; m < 256; m++) {
      checkAll(U8.of(m));
    }
    for (int m = 1; m < 16; m++) {
      checkAll(SInt.type(Integer.SIZE - Integer.numberOfLeadingZeros(m) + 1).of(m));
    }
  }

  private static <T extends FixedInt<T>> void checkAll(T value) {
    int m = value.intValue();
    boolean prime = m > 1 && IntStream.range(2, m).noneMatch(d -> m % d == 0);
    assertEquals(prime, value.isProbablePrime());
    BitSet squares = new BitSet();
    IntStream.range(0, m).forEach(x -> squares.set(x * x % m));
    Modulus<T> modulus = Modulus.of(value);
    for (int a = 0; a < m; a++) {
      Optional<Residue<T>> root;
      try {
        root = modulus.residue(a).checkedSqrt();
      } catch (ArithmeticException refused) {
        assertFalse(prime, refused::getMessage);
        continue;
      }
      assertEquals(squares.get(a), root.isPresent(), a + " modulo " + m);
      if (root.isPresent()) {
        int x = root.get().value().intValue();
        assertEquals(a, x * x % m);
        assertTrue(x <= m - x);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("primes")
  void rootsModuloLargePrimesAgreeWithEulersCriterion(BigInteger p) {
    IntType<UInt> type = UInt.type(p.bitLength());
    Modulus<UInt> field = Modulus.of(type.of(p));
    Random random = new Random(p.bitLength());
    for (int round = 0; round < 20; round++) {
      BigInteger x = new BigInteger(p.bitLength(), random).mod(p);
      Residue<UInt> residue = field.residue(type.of(x));
      assertEquals(x.min(p.subtract(x)), residue.square().sqrt().value().toBigInteger());
      boolean isSquare = x.modPow(p.shiftRight(1), p).equals(ONE);
      assertEquals(isSquare, residue.isSquare());
      if (!isSquare) {
        assertThrows(ArithmeticException.class, residue::sqrt);
      }
    }
  }

  /** Modulo a square no Jacobi symbol is -1, so the search in Cipolla's algorithm finds nothing. */
  @ParameterizedTest
  @MethodSource("primes")
  void theSquareOfAPrimeIsRefusedAndDoesNotHang(BigInteger p) {
    Residue<UInt> residue = Modulus.of(UInt.type(1100).of(p.pow(2))).residue(2);
    String message = assertThrows(ArithmeticException.class, residue::isSquare).getMessage();
    assertTrue(message.contains("the modulus is not prime"), message);
  }

  @ParameterizedTest
  @MethodSource("primes")
  void manyInversesAgreeWithBigInteger(BigInteger p) {
    IntType<UInt> type = UInt.type(p.bitLength());
    Modulus<UInt> field = Modulus.of(type.of(p));
    Random random = new Random(p.bitLength());
    for (int count : new int[] {0, 1, 2, 30}) {
      List<BigInteger> values =
          Stream.generate(() -> new BigInteger(p.bitLength(), random)).limit(count).toList();
      List<Residue<UInt>> inverses =
          field.inverseAll(values.stream().map(x -> field.residue(type.of(x))).toList());
      assertEquals(
          values.stream().map(x -> x.modInverse(p)).toList(),
          inverses.stream().map(x -> x.value().toBigInteger()).toList());
    }
  }

  @Test
  void theResidueWithoutAnInverseIsNamed() {
    Modulus<U8> modulus = Modulus.of(U8.of(10));
    List<Residue<U8>> residues = Stream.of(3, 7, 5, 0).map(modulus::residue).toList();
    assertEquals(
        "at index 2, 5 has no inverse modulo 10: both are multiples of 5",
        assertThrows(ArithmeticException.class, () -> modulus.inverseAll(residues)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> Modulus.of(U8.of(11)).inverseAll(residues));
  }
}
