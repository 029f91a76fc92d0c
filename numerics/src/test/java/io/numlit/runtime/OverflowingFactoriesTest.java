package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** A fixed-point factory that scales its number in a primitive may overflow there. */
public class OverflowingFactoriesTest {
  public record Hundredths(int raw) {
    public static Hundredths of(int whole) {
      return new Hundredths(whole * 100);
    }
  }

  public record Halves(long raw) {
    public static Halves of(long whole) {
      return new Halves(whole * 2);
    }
  }

  /** Its scale is odd, so no two numbers give the same value. */
  public record Fifths(long raw) {
    public static Fifths of(long whole) {
      return new Fifths(whole * 5);
    }

    public BigDecimal toBigDecimal() {
      return BigDecimal.valueOf(raw).divide(BigDecimal.valueOf(5));
    }
  }

  /** Its one reader, the low word, is wrong for large numbers, though the value is right. */
  public record TwoWords(long high, long low) {
    public static TwoWords of(BigInteger whole) {
      BigInteger raw = whole.multiply(BigInteger.valueOf(100));
      return new TwoWords(raw.shiftRight(64).longValueExact(), raw.longValue());
    }
  }

  @Test
  void aNumberThatOverflowsIsRefused() {
    assertEquals(new Hundredths(2_147_483_600), TestSite.lit(Hundredths.class, "21474836"));
    TestSite.of(Hundredths.class, "21474837").fails("lose digits");
    TestSite.of(Hundredths.class, "$0").taking(long.class).fails("lose digits", -30_000_000L);
    TestSite.of(Halves.class, "5e18").fails("lose digits");
    TestSite.of(Fifths.class, "2000000000000000001").fails("lose digits");
  }

  @Test
  void aReaderThatOverflowsRefusesNothing() {
    assertEquals(TwoWords.of(BigInteger.TEN.pow(20)), TestSite.lit(TwoWords.class, "1e20"));
  }
}
