package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.wide.ConstantTime.Pair;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The modular operations are in {@link ModulusTest}. */
class ConstantTimeTest {
  @ParameterizedTest
  @MethodSource("io.numlit.wide.Types#all")
  <T extends FixedInt<T>> void comparesAndChoosesAsABranchWould(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.bits());
    for (int round = 0; round < 500; round++) {
      BigInteger x = Operands.next(type, random);
      BigInteger y = Operands.near(type, x, random);
      T a = type.of(x);
      T b = type.of(y);
      assertEquals(x.equals(y) ? 1 : 0, ConstantTime.equals(a, b));
      assertEquals(x.compareTo(y) < 0 ? 1 : 0, ConstantTime.lessThan(a, b));
      int condition = List.of(0, 1, 2, -1, Integer.MIN_VALUE).get(round % 5);
      assertEquals(condition != 0 ? a : b, ConstantTime.select(condition, a, b));
      assertEquals(
          condition != 0 ? new Pair<>(b, a) : new Pair<>(a, b), ConstantTime.swap(condition, a, b));
    }
  }

  @Test
  void swapsResiduesAndMutableValues() {
    Modulus<U256> modulus = Modulus.of(U256.MAX.shiftRight(3).subtract(U256.ONE.shiftLeft(200)));
    Residue<U256> a = modulus.residue(-5);
    Residue<U256> b = modulus.residue(9);
    assertEquals(new Pair<>(b, a), ConstantTime.swap(1, a, b));
    assertEquals(
        List.of(a, b), List.of(ConstantTime.select(1, a, b), ConstantTime.select(0, a, b)));

    MutableUInt first = MutableUInt.copyOf(U128.MAX);
    MutableUInt second = MutableUInt.copyOf(U128.ONE);
    ConstantTime.swap(0, first, second);
    assertEquals("1", second.toString());
    ConstantTime.swap(1, first, second);
    assertEquals("1 " + U128.MAX, first + " " + second);
  }
}
