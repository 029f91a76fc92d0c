package io.numlit.wide;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Dividends built from a chosen quotient and remainder, which is what reaches the corrections. */
class DivisionTest {
  private static final int ROUNDS = 25 * Integer.getInteger("numlit.rounds", 200);

  static Stream<IntType<?>> types() {
    return Stream.of(
        U64.TYPE,
        I64.TYPE,
        U128.TYPE,
        I128.TYPE,
        I160.TYPE,
        U256.TYPE,
        I256.TYPE,
        U384.TYPE,
        I1024.TYPE);
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void quotientAndRemainderAreRecovered(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger b = Operands.next(type, random);
      if (b.signum() != 0) {
        BigInteger quotient = Operands.next(type, random).shiftRight(b.bitLength() / 64 * 64);
        BigInteger rest = List.of(ZERO, ONE, ONE.negate(), b.shiftRight(1)).get(random.nextInt(4));
        check(type, Types.wrap(type, quotient.multiply(b).add(rest)), b);
      }
    }
  }

  private static <T extends FixedInt<T>> void check(IntType<T> type, BigInteger a, BigInteger b) {
    T dividend = type.of(a);
    Divisor<T> divisor = Divisor.of(type.of(b));
    var expected = new QuotientAndRemainder<>(type.wrapping(a.divide(b)), type.of(a.remainder(b)));
    List<QuotientAndRemainder<T>> ways =
        List.of(
            new QuotientAndRemainder<>(
                dividend.divide(divisor.value()), dividend.remainder(divisor.value())),
            new QuotientAndRemainder<>(divisor.divide(dividend), divisor.remainder(dividend)),
            divisor.divideAndRemainder(dividend));
    ways.forEach(actual -> assertEquals(expected, actual, () -> a + " / " + divisor));
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void productsNearAMultipleAreReduced(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger modulus = Operands.next(type, random).max(ONE);
      BigInteger a = Operands.near(type, modulus, random);
      BigInteger b = Operands.near(type, modulus, random);
      assertEquals(
          type.of(a.multiply(b).mod(modulus)),
          type.of(a).multiplyMod(type.of(b), type.of(modulus)),
          () -> a + " * " + b + " mod " + modulus);
    }
  }

  /** Every pair of numbers whose limbs are 0, 1, the top bit or all ones. */
  @Test
  void allExtremeLimbsAreDivided() {
    long[] extremes = {0, 1, Long.MIN_VALUE, -1};
    List<BigInteger> values =
        IntStream.range(0, 256)
            .mapToObj(
                i ->
                    U256.fromLimbs(
                        extremes[i & 3],
                        extremes[(i >> 2) & 3],
                        extremes[(i >> 4) & 3],
                        extremes[i >> 6]))
            .map(Types::valueOf)
            .toList();
    for (BigInteger b : values.subList(1, values.size())) {
      for (BigInteger a : values) {
        check(U256.TYPE, a, b);
        assertEquals(U256.of(a.multiply(a).mod(b)), U256.of(a).multiplyMod(U256.of(a), U256.of(b)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void zeroDivisorIsNamed(IntType<T> type) {
    assertEquals(
        "division by zero",
        assertThrows(ArithmeticException.class, () -> Divisor.of(type.zero())).getMessage());
    assertEquals(
        "division by zero",
        assertThrows(ArithmeticException.class, () -> type.one().divide(0)).getMessage());
  }
}
