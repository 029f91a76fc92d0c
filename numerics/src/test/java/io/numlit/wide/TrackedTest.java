package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrackedTest {
  static List<IntType<?>> types() {
    return List.of(UInt.type(5), SInt.type(5), U256.TYPE, I256.TYPE);
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void eachFlagMeansWhatBigIntegerShows(IntType<T> type) {
    for (BigInteger x : Operands.edges(type)) {
      Tracked<T> a = Tracked.of(type.of(x));
      check(type, x.negate(), a.negate());
      check(type, x.abs(), a.abs());
      for (int count = 0; count < 7; count++) {
        check(type, x.pow(count), a.pow(count));
        check(type, x.shiftLeft(count), a.shiftLeft(count));
        check(type, x.shiftRight(count), a.shiftRight(count));
      }
      for (BigInteger y : Operands.edges(type)) {
        T b = type.of(y);
        check(type, x.add(y), a.add(b));
        check(type, x.subtract(y), a.subtract(b));
        check(type, x.multiply(y), a.multiply(b));
        if (y.signum() != 0) {
          check(type, x.divide(y), a.divide(b));
          check(type, x.remainder(y), a.remainder(b));
        }
      }
    }
  }

  private static void check(IntType<?> type, BigInteger exact, Tracked<?> result) {
    assertEquals(Types.wrap(type, exact), Types.valueOf(result.wrapped()));
    assertEquals(exact.compareTo(Types.max(type)) > 0, result.overflowed());
    assertEquals(exact.compareTo(Types.min(type)) < 0, result.underflowed());
    assertEquals(Types.fits(type, exact), result.isExact());
  }

  @Test
  void flagsStickThroughEitherOperand() {
    Tracked<U8> one = Tracked.of(U8.ONE);
    Tracked<U8> backInRange = one.add(255).add(1);
    assertEquals("1 (overflow)", backInRange.toString());
    for (Tracked<U8> result :
        List.of(
            one.add(backInRange),
            one.subtract(backInRange),
            one.multiply(backInRange),
            one.divide(backInRange),
            one.remainder(backInRange),
            backInRange.remainder(3),
            backInRange.shiftRight(1),
            backInRange.pow(2))) {
      assertEquals(Optional.empty(), result.checked());
    }
    Tracked<U8> all = one.subtract(2).divide(0).add(backInRange);
    assertEquals(
        "the computation in U8 had overflow, underflow, division by zero",
        assertThrows(ArithmeticException.class, all::exact).getMessage());
    assertEquals("0 (division by zero)", one.remainder(0).toString());
    assertEquals(U8.of(20), one.multiply(100).divide(5).exact());
  }
}
