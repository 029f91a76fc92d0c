package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random operands almost never give a tie, so the operation table is not enough for rounding. */
class RoundingTest {
  @ParameterizedTest
  @MethodSource("io.numlit.wide.Types#all")
  <T extends FixedInt<T>> void tiesAndTheirNeighborsRoundAsInBigDecimal(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < 100; round++) {
      BigInteger divisor = round == 0 ? Types.min(type) : Operands.next(type, random).clearBit(0);
      if (divisor.signum() == 0) {
        continue;
      }
      BigInteger multiple = Operands.next(type, random).divide(divisor).multiply(divisor);
      for (int offset : List.of(-1, 0, 1)) {
        BigInteger dividend =
            Types.wrap(type, multiple.add(divisor.shiftRight(1)).add(BigInteger.valueOf(offset)));
        check(type.of(dividend), type.of(divisor));
      }
    }
  }

  private static <T extends FixedInt<T>> void check(T a, T b) {
    T three = a.type().of(3);
    for (RoundingMode mode : RoundingMode.values()) {
      assertEquals(
          Call.checked(() -> ArithmeticTwins.divide(a.toBigInteger(), b.toBigInteger(), mode)),
          Call.checked(() -> a.divide(b, mode).toBigInteger()),
          () -> a + " / " + b + " " + mode);
      // An odd factor keeps a tie a tie, and takes the product past the width.
      BigInteger product = a.toBigInteger().multiply(three.toBigInteger());
      assertEquals(
          Call.checked(() -> ArithmeticTwins.divide(product, b.toBigInteger(), mode))
              .filter(quotient -> Types.fits(a.type(), quotient)),
          a.checkedMultiplyDivide(three, b, mode).map(Types::valueOf),
          () -> a + " * 3 / " + b + " " + mode);
    }
  }
}
