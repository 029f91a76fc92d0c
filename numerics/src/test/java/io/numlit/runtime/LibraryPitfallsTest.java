package io.numlit.runtime;

import static io.numlit.runtime.TestSite.lit;
import static io.numlit.runtime.TestSite.litLike;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.fraction.Fraction;
import org.apache.tuweni.units.bigints.UInt256;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.analysis.differentiation.UnivariateDerivative1;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;

/** Where calling a type's customary method as it stands would give a wrong number. */
class LibraryPitfallsTest {
  public record Count(long value) {
    public static Count of(long value) {
      return new Count(value);
    }

    public static Count of(double value) {
      return new Count((long) value);
    }
  }

  public record Fixed(int raw) {
    public static Fixed of(double value) {
      return new Fixed((int) (value * 65_536));
    }

    public double doubleValue() {
      return raw / 65_536.0;
    }
  }

  public static final class Incomparable {
    final long cents;

    private Incomparable(long cents) {
      this.cents = cents;
    }

    public static Incomparable of(double value) {
      return new Incomparable(Math.round(value * 100));
    }
  }

  public record Share(double value) {
    public static Share of(double value) {
      return new Share(value);
    }

    public static Share parse(String percent) {
      return new Share(Double.parseDouble(percent) / 100);
    }
  }

  public record Money(BigDecimal amount) {
    public static Money of(BigDecimal amount) {
      return new Money(amount);
    }

    public Money times(long count) {
      return new Money(amount.multiply(BigDecimal.valueOf(count)));
    }
  }

  @Test
  void aDfpKeepsItsMagnitudeAtEverySize() {
    Dfp one = new DfpField(20).getOne();
    Random random = new Random(1);
    for (int scale = -600; scale <= 600; scale += 7) {
      BigDecimal exact =
          new BigDecimal(new BigInteger(1 + random.nextInt(200), random).setBit(0), scale);
      for (String text : List.of(exact.toString(), exact.negate().toPlainString())) {
        BigDecimal error =
            new BigDecimal(litLike(one, text).toString()).subtract(new BigDecimal(text));
        assertTrue(error.abs().compareTo(exact.movePointLeft(15)) < 0, text);
      }
    }
    assertEquals(one.newInstance("2.5e29"), litLike(one, "1" + "0".repeat(30) + "/4"));
    assertEquals(one.newInstance("1e-140000"), litLike(one, "1e-140000"));
  }

  @Test
  void fractionsOfEverySignAreOrderedByValue() {
    TestSite order = TestSite.generic("(cmpl $0 $1)");
    for (int a = -3; a <= 3; a++) {
      for (int b : new int[] {-3, -2, 2, 3}) {
        int expected = Double.compare((double) a / b, -0.5);
        assertEquals(expected, order.call(BigFraction.of(a, b), BigFraction.of(1, -2)));
        assertEquals(expected, order.call(Fraction.of(a, b), Fraction.of(-1, 2)));
      }
    }
  }

  public record Counted(long numerator, long denominator) implements Comparable<Counted> {
    static final AtomicInteger NEGATIONS = new AtomicInteger();

    public Counted negate() {
      NEGATIONS.incrementAndGet();
      return new Counted(-numerator, denominator);
    }

    @Override
    public int compareTo(Counted other) {
      return Long.compare(numerator * other.denominator, other.numerator * denominator);
    }
  }

  @Test
  void comparingFractionsComputesEachSideOnce() {
    CallSite site = TestSite.generic("(cmpl (neg $0) $0)").link();
    assertEquals(-1, TestSite.invoke(site, new Counted(1, 2)));
    assertEquals(1, Counted.NEGATIONS.get());
  }

  @Test
  void plainNumbersAreNotDifferentiated() {
    Gradient x = Gradient.variable(1, 0, -2);
    assertDerivative(
        4, -4, TestSite.generic("(pow $0 $1)").taking(Object.class, double.class).call(x, 2.0));
    assertDerivative(4, -4, TestSite.generic("(pow $0 (/ 4 2))").call(x));
    assertDerivative(0, 0, TestSite.generic("(pow (+ $0 2) 1.5)").call(x));
    assertDerivative(-2 * Math.PI, Math.PI, TestSite.generic("(* $0 (acos -1))").call(x));
    assertDerivative(
        -2, 1, TestSite.generic("(+ $0 (sqrt $1))").taking(Object.class, int.class).call(x, 0));
  }

  private static void assertDerivative(double value, double slope, Object actual) {
    Gradient result = (Gradient) actual;
    assertArrayEquals(
        new double[] {value, slope},
        new double[] {result.getValue(), result.getPartialDerivative(0)},
        1e-15);
  }

  @Test
  void derivativesTakeNoPartInAComparison() {
    assertEquals(0, TestSite.generic("(cmpl $0 2)").call(new UnivariateDerivative1(2, 1)));
  }

  @Test
  void aFactoryThatRoundsOrRescalesIsNotTrusted() {
    assertEquals(Fraction.of(1, 8), lit(Fraction.class, "0.125"));
    TestSite.of(Fraction.class, "3.14159265358979").fails("could lose digits");
    TestSite.of(Fraction.class, "$0").taking(double.class).fails("could lose digits", 1e-10);
    TestSite.of(Count.class, "2.5").fails("could lose digits");
    TestSite.of(Count.class, "1e22").fails("could lose digits");
    assertEquals(new Fixed(32_768), lit(Fixed.class, "0.5"));
    TestSite.of(Fixed.class, "40000").fails("could lose digits");
    TestSite.of(Incomparable.class, "0.004").fails("could lose digits");
    assertEquals(new Share(0.5), lit(Share.class, "0.5"));
  }

  @Test
  void aNegativeExponentIsNoHugeOne() {
    CallSite site = TestSite.generic("(pow $0 -1)").link();
    assertThrows(ArithmeticException.class, () -> TestSite.invoke(site, UInt256.valueOf(3)));
  }

  @Test
  void aTinyDecimalIsNeverWrittenOut() {
    BigDecimal tiny = new BigDecimal("-1e-100000000");
    assertEquals(BigDecimal.valueOf(-1), lit(BigDecimal.class, "(floor $0)", tiny));
    Object length = TestSite.of(BigDecimal.class, "(hypot $0 1)").precision(10).call(tiny);
    assertEquals(0, BigDecimal.ONE.compareTo((BigDecimal) length));
  }

  @Test
  void theWholeNumberIsTheFactor() {
    assertEquals(
        Duration.ofSeconds(4),
        TestSite.of(Duration.class, "(* 1s (ceil (/ $0 3)))")
            .taking(int.class)
            .precision(2)
            .call(10));
    assertEquals(
        new Money(new BigDecimal("59.97")),
        TestSite.of(Money.class, "(* $0 19.99)").taking(int.class).call(3));
    assertEquals(
        Duration.ofSeconds(8),
        TestSite.of(Duration.class, "(* 1s (min (<< 1 $0) 64))").taking(int.class).call(3));
  }
}
