package io.numlit.runtime.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RatioTest {
  @Test
  void aQuotientHasTheDigitsAndTheScaleOfBigDecimals() {
    Random random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      BigDecimal dividend = smooth(random, random.nextInt(7) - 3);
      BigDecimal divisor = smooth(random, random.nextBoolean() ? 1 : -3);
      Ratio quotient = Ratio.of(dividend).divide(Ratio.of(divisor));
      if (quotient.terminates()) {
        assertEquals(dividend.divide(divisor), quotient.toDecimal(MathContext.UNLIMITED));
      } else {
        assertThrows(ArithmeticException.class, () -> dividend.divide(divisor));
        assertEquals(0, quotient.multiply(Ratio.of(divisor)).compareTo(Ratio.of(dividend)));
      }
    }
  }

  private static BigDecimal smooth(Random random, int factor) {
    BigInteger fives = BigInteger.valueOf(5).pow(random.nextInt(40));
    return new BigDecimal(
        fives.shiftLeft(random.nextInt(40)).multiply(BigInteger.valueOf(factor)),
        random.nextInt(21) - 10);
  }
}
