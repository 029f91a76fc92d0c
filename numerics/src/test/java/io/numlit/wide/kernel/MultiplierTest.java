package io.numlit.wide.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MultiplierTest {
  @Test
  void aJdkUsesItsIntrinsics() {
    assertEquals("IntrinsicMultiplier", Multiplier.Best.get().getClass().getSimpleName());
    assertEquals(Runtime.version().feature(), Multiplier.javaVersion());
  }

  @Property(seed = "1")
  void bothAgreeWithBigInteger(@ForAll long a, @ForAll long b) {
    for (Multiplier multiplier : List.of(new Multiplier(), Multiplier.Best.get())) {
      assertEquals(high(unsigned(a), unsigned(b)), multiplier.high(a, b));
      assertEquals(high(BigInteger.valueOf(a), BigInteger.valueOf(b)), multiplier.signedHigh(a, b));
    }
  }

  private static long high(BigInteger a, BigInteger b) {
    return a.multiply(b).shiftRight(Long.SIZE).longValue();
  }

  private static BigInteger unsigned(long word) {
    return new BigInteger(Long.toUnsignedString(word));
  }
}
