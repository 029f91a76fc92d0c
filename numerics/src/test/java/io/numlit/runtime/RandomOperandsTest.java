package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.numlit.runtime.ops.ShortestDecimal;
import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RandomOperandsTest {
  private static final Map<String, BinaryOperator<BigInteger>> ORACLE =
      Map.of(
          "(+ $0 $1)",
          BigInteger::add,
          "(- $0 $1)",
          BigInteger::subtract,
          "(* $0 $1)",
          BigInteger::multiply,
          "(/ $0 $1)",
          BigInteger::divide,
          "(% $0 $1)",
          BigInteger::remainder,
          "(^ $0 (~ $1))",
          (a, b) -> a.xor(b.not()),
          "(floorDiv $0 $1)",
          (a, b) ->
              new BigDecimal(a).divide(new BigDecimal(b), 0, RoundingMode.FLOOR).toBigInteger(),
          "(<< $0 (& $1 7))",
          (a, b) -> a.shiftLeft(b.intValue() & 7),
          "(pow $0 (& $1 3))",
          (a, b) -> a.pow(b.intValue() & 3),
          "(sqrt (& $0 (>>> -1 #1)))",
          (a, b) -> a.signum() < 0 ? null : a.sqrt());

  @Test
  void fixedWidthOperatorsAgreeWithBigInteger() {
    Map<Integer, Function<BigInteger, Object>> widths =
        Map.of(
            8,
            BigInteger::byteValue,
            16,
            BigInteger::shortValue,
            32,
            BigInteger::intValue,
            64,
            BigInteger::longValue);
    ORACLE.forEach(
        (source, oracle) -> widths.forEach((bits, narrow) -> check(source, oracle, bits, narrow)));
  }

  private static void check(
      String source,
      BinaryOperator<BigInteger> oracle,
      int bits,
      Function<BigInteger, Object> narrow) {
    Random random = new Random(bits);
    TestSite site = TestSite.generic(source).taking(Object.class, Object.class);
    CallSite wrapping = site.link();
    CallSite throwing = site.throwing().link();
    for (int i = 0; i < 500; i++) {
      BigInteger a = operand(random, bits);
      BigInteger b = operand(random, bits);
      BigInteger exact = b.signum() == 0 ? null : oracle.apply(a, b);
      if (exact == null) {
        continue;
      }
      Object[] operands = {narrow.apply(a), narrow.apply(b)};
      String what = source + " " + a + " " + b;
      assertEquals(narrow.apply(exact), TestSite.invoke(wrapping, operands), what);
      if (exact.bitLength() < bits) {
        assertEquals(narrow.apply(exact), TestSite.invoke(throwing, operands), what);
      } else {
        assertThrows(ArithmeticException.class, () -> TestSite.invoke(throwing, operands), what);
      }
      if (!source.contains(">>>")) {
        assertEquals(exact, TestSite.invoke(wrapping, a, b), what);
      }
    }
  }

  private static BigInteger operand(Random random, int bits) {
    long[] edges = {-1, 1, Long.MIN_VALUE >> (64 - bits), Long.MAX_VALUE >> (64 - bits)};
    return BigInteger.valueOf(
        random.nextInt(3) == 0
            ? edges[random.nextInt(4)]
            : random.nextLong() >> (64 - 1 - random.nextInt(bits)));
  }

  @Test
  void decimalsOfDoublesAreShortestAndNearest() {
    Random random = new Random(2);
    for (int i = 0; i < 6_000; i++) {
      double value =
          switch (i % 3) {
            case 0 -> Math.scalb(1.0, i / 3 - 1074);
            case 1 -> Double.longBitsToDouble(random.nextLong() >>> 1);
            default -> random.nextInt(1_000_000) / Math.pow(10, random.nextInt(30));
          };
      if (Double.isFinite(value)) {
        assertShortest(value, false);
      }
      if (Float.isFinite((float) value)) {
        assertShortest((float) value, true);
      }
    }
    assertShortest(Double.MAX_VALUE, false);
    assertShortest(Float.MAX_VALUE, true);
  }

  /** Tries every length, with the JDK's parser as the judge. */
  private static void assertShortest(double value, boolean single) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
        String text = exact.round(new MathContext(digits, mode)).toString();
        if (value == (single ? Float.parseFloat(text) : Double.parseDouble(text))) {
          assertEquals(0, new BigDecimal(text).compareTo(ShortestDecimal.of(value, single)), text);
          return;
        }
      }
    }
  }
}
