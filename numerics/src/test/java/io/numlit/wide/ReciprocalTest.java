package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.wide.kernel.Reciprocal;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A reciprocal that is off by one makes only a few quotients wrong, so it is checked directly. */
class ReciprocalTest {
  private static final int ROUNDS = 250 * Integer.getInteger("numlit.rounds", 200);

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void oneWordIsExactAroundEveryLeadingPattern() {
    for (long top = 1 << 12; top < 1 << 13; top++) {
      for (long low : new long[] {0, 1, -1, random.nextLong()}) {
        checkOneWord(top << 51 | low >>> 13);
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      checkOneWord(normalized(U64.TYPE).longValue());
    }
  }

  private static void checkOneWord(long d) {
    BigInteger exact = twoTo(128).subtract(ONE).divide(BigInteger.valueOf(d).mod(twoTo(64)));
    assertEquals(exact.longValue(), Reciprocal.of(d), () -> Long.toHexString(d));
  }

  @Test
  void twoWordsAreExact() {
    BigInteger top = twoTo(192).subtract(ONE);
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger any = normalized(U128.TYPE);
      // The greatest divisor with some reciprocal, and the least with the next.
      BigInteger boundary = top.divide(top.divide(any));
      for (BigInteger d :
          new BigInteger[] {any, boundary, boundary.add(ONE).min(Types.max(U128.TYPE))}) {
        assertEquals(
            top.divide(d).longValue(),
            Reciprocal.of(d.shiftRight(64).longValue(), d.longValue()),
            () -> d.toString(16));
      }
    }
  }

  private BigInteger normalized(IntType<?> type) {
    return Operands.next(type, random).setBit(type.bits() - 1);
  }
}
