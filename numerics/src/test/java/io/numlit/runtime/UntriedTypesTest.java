package io.numlit.runtime;

import static io.numlit.runtime.TestSite.lit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.FromLiteral;
import io.numlit.LiteralException;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Types that follow the customs by name and not by meaning, as a library that nobody tried may. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // Sites find them by reflection.
public class UntriedTypesTest {
  /** Two places, rounded half up, with nothing to read it by but its field. */
  public static final class Cents implements Comparable<Cents> {
    private final long cents;

    private Cents(long cents) {
      this.cents = cents;
    }

    public static Cents of(BigDecimal value) {
      return new Cents(value.movePointRight(2).setScale(0, RoundingMode.HALF_UP).longValueExact());
    }

    public Cents add(Cents other) {
      return new Cents(cents + other.cents);
    }

    public Cents multiply(Cents other) {
      return of(BigDecimal.valueOf(cents * other.cents, 4));
    }

    public Cents divide(Cents other) {
      return of(
          BigDecimal.valueOf(cents)
              .divide(BigDecimal.valueOf(other.cents), 2, RoundingMode.HALF_UP));
    }

    public String multiplyExact(Cents other) {
      return "wider";
    }

    @Override
    public int compareTo(Cents other) {
      return Long.compare(cents, other.cents);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cents that && cents == that.cents;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(cents);
    }
  }

  private static Cents cents(String value) {
    return Cents.of(new BigDecimal(value));
  }

  @Test
  void aFixedPointTypeTakesOnlyWhatItHolds() {
    assertEquals(cents("7"), lit(Cents.class, "(+ $0 (* 2 3))", cents("1")));
    assertEquals(cents("82.5"), lit(Cents.class, "(* (/ 8.25 100) 1000)"));
    assertEquals(cents("0.33"), lit(Cents.class, "(/ 1 3)"));
    for (String refused :
        List.of(
            "0.004", "0.005", "1/3", "(* $0 0.0825)", "(* $0 (/ 8.25 100))", "(* $0 (/ 1.0 3))")) {
      TestSite.of(Cents.class, refused).taking(Object.class).fails("Cents", cents("100"));
    }
    TestSite.of(Cents.class, "(* $0 (/ $1 100))")
        .taking(Object.class, double.class)
        .fails("0.0825", cents("100"), 8.25);
  }

  @Test
  void aFixedPointPowerRoundsOnce() {
    assertEquals(cents("44.44"), lit(Cents.class, "(pow $0 -2)", cents("0.15")));
  }

  @Test
  void aFixedPointSumDoesNotWrapUnderThrow() {
    CallSite site = TestSite.of(Cents.class, "(+ $0 $0)").throwing().link();
    assertEquals(cents("3"), TestSite.invoke(site, cents("1.5")));
    assertThrows(ArithmeticException.class, () -> TestSite.invoke(site, cents("9e16")));
  }

  public record Rounded(double value) {
    public static Rounded of(double value) {
      return new Rounded(Math.round(value * 100) / 100.0);
    }

    public Rounded add(Rounded other) {
      return new Rounded(value + other.value);
    }

    public Rounded subtract(Rounded other) {
      return new Rounded(value - other.value);
    }

    public boolean isNaN() {
      return Double.isNaN(value);
    }
  }

  public record Wrapping(byte value) {
    public static Wrapping of(long value) {
      return new Wrapping((byte) value);
    }
  }

  public record Clamped(int value) {
    public static Clamped of(int value) {
      return new Clamped(Math.max(0, Math.min(value, 200)));
    }
  }

  public record Single(float value) {
    public static Single of(float value) {
      return new Single(value);
    }

    public Single add(Single other) {
      return new Single(value + other.value);
    }

    public Single subtract(Single other) {
      return new Single(value - other.value);
    }

    public Single times(float factor) {
      return new Single(value * factor);
    }

    public Single pow(double exponent) {
      return new Single((float) Math.pow(value, exponent));
    }
  }

  @Test
  void aFactoryIsReadBack() {
    assertEquals(new Rounded(0.25), lit(Rounded.class, "0.25"));
    TestSite.of(Rounded.class, "0.0825").fails("could lose digits");
    TestSite.of(Rounded.class, "$0").taking(double.class).fails("could lose digits", 0.0825);
    assertEquals(new Wrapping((byte) -100), lit(Wrapping.class, "-100"));
    TestSite.of(Wrapping.class, "300").fails("could lose digits");
    TestSite.of(Clamped.class, "300").fails("could lose digits");
    TestSite.of(Clamped.class, "-5").fails("could lose digits");
  }

  @Test
  void floatsAndOverloadsForThemServe() {
    assertEquals(new Single(0.1f), lit(Single.class, "0.1"));
    assertEquals(new Single(3 * 0.93f), lit(Single.class, "(* $0 (- 1 0.07))", new Single(3)));
    assertEquals(new Single(3), lit(Single.class, "(pow $0 0.5)", new Single(9)));
  }

  public record Dec(BigDecimal value) {
    @FromLiteral
    public Dec {}

    public Dec pow(int exponent) {
      return new Dec(value.pow(exponent));
    }

    public BigInteger toBigInteger() {
      return value.toBigInteger();
    }
  }

  @Test
  void anExponentIsNeverCutShort() {
    Dec nine = new Dec(BigDecimal.valueOf(9));
    TestSite.of(Dec.class, "(pow $0 0.5)").fails("not a whole number", nine);
    CallSite site = TestSite.of(Dec.class, "(pow $0 $1)").link();
    assertEquals(
        new Dec(BigDecimal.valueOf(81)),
        TestSite.invoke(site, nine, new Dec(BigDecimal.valueOf(2))));
    assertThrows(
        ArithmeticException.class,
        () -> TestSite.invoke(site, nine, new Dec(new BigDecimal("1.5"))));
  }

  /** Its constructor takes a size, and its sum works in place. */
  public static final class Samples {
    final double[] values;

    public Samples(int size) {
      values = new double[size];
    }

    public Samples add(Samples other) {
      Arrays.setAll(values, i -> values[i] + other.values[i]);
      return this;
    }

    public Samples multiply(Samples other) {
      return new Samples(other.values.length);
    }

    public Samples multiply(double factor) {
      Samples scaled = new Samples(values.length);
      Arrays.setAll(scaled.values, i -> values[i] * factor);
      return scaled;
    }
  }

  @Test
  void aSizeIsNoValueAndAnOperandIsNeverChangedUnnoticed() {
    Samples samples = new Samples(2);
    samples.values[1] = 4;
    assertEquals(
        12,
        ((Samples) TestSite.invoke(TestSite.of(Samples.class, "(* 3 $0)").link(), samples))
            .values[1]);
    TestSite.of(Samples.class, "3").fails("takes no plain numbers");
    CallSite sum = TestSite.of(Samples.class, "(+ $0 $0)").link();
    assertTrue(
        assertThrows(LiteralException.class, () -> TestSite.invoke(sum, samples))
            .getMessage()
            .contains("Samples.add changes its operand"));
  }

  public record Quantity<U>(BigDecimal value) {
    public Quantity<?> multiply(Quantity<?> other) {
      return new Quantity<>(value.multiply(other.value));
    }

    public Quantity<U> multiply(Number factor) {
      return new Quantity<>(value.multiply((BigDecimal) factor));
    }
  }

  @Test
  void aProductInAnotherUnitIsNoT() {
    Quantity<String> length = new Quantity<>(BigDecimal.TEN);
    TestSite.of(Quantity.class, "(* $0 $0)").fails("no operator *", length);
    assertEquals(
        new Quantity<>(new BigDecimal("9.30")), lit(Quantity.class, "(* $0 (- 1 0.07))", length));
    assertEquals(
        new Quantity<>(new BigDecimal("10.0")),
        lit(Quantity.class, "(* $0 (* (/ 1.0 3) 3))", length));
  }

  /** Its factory counts cents, but its product is that of the amounts. */
  public record InCents(long cents) {
    public static InCents of(long cents) {
      return new InCents(cents);
    }

    public InCents multiply(InCents other) {
      return new InCents(cents * other.cents / 100);
    }

    public BigDecimal toBigDecimal() {
      return BigDecimal.valueOf(cents, 2);
    }
  }

  @Test
  void aFactoryInAnotherUnitMakesNoFactors() {
    TestSite.of(InCents.class, "(* $0 2)").fails("another unit", new InCents(500));
    assertEquals(new Raw(140_000), lit(Raw.class, "(* $0 2)", new Raw(70_000)));
    TestSite.of(Raw.class, "(+ $0 1)").fails("another unit", new Raw(70_000));
    assertEquals(new Parsed(801), lit(Parsed.class, "(+ $0 1.01)", new Parsed(700)));
    assertEquals(new Parsed(500), lit(Parsed.class, "5"));
  }

  /** Four places, and nothing but its product shows that. */
  public record Raw(long raw) {
    public static Raw of(long raw) {
      return new Raw(raw);
    }

    public Raw add(Raw other) {
      return new Raw(raw + other.raw);
    }

    public Raw multiply(Raw other) {
      return new Raw(raw * other.raw / 10_000);
    }

    public Raw multiply(long times) {
      return new Raw(raw * times);
    }
  }

  public record Parsed(long cents) {
    public static Parsed of(long cents) {
      return new Parsed(cents);
    }

    public static Parsed parse(String amount) {
      return new Parsed(new BigDecimal(amount).movePointRight(2).longValueExact());
    }

    public Parsed add(Parsed other) {
      return new Parsed(cents + other.cents);
    }

    @Override
    public String toString() {
      return BigDecimal.valueOf(cents, 2).toString();
    }
  }

  /** Holds any decimal, but a quotient keeps the scale of its dividend. */
  public record Scaled(BigDecimal value) {
    public Scaled add(Scaled other) {
      return new Scaled(value.add(other.value));
    }

    public Scaled multiply(Scaled other) {
      return new Scaled(value.multiply(other.value));
    }

    public Scaled divide(Scaled other) {
      return new Scaled(value.divide(other.value, RoundingMode.HALF_UP));
    }

    public Scaled round() {
      return new Scaled(value.setScale(0, RoundingMode.HALF_UP));
    }

    public Scaled remainder(Scaled other) {
      return new Scaled(BigDecimal.ZERO);
    }
  }

  @Test
  void aCoarseDivisionRoundsNoConstantAndEqualityIsByValue() {
    Scaled hundred = new Scaled(new BigDecimal("100.00"));
    Map.of(
            "(* $0 (/ 8.25 100))",
            "8.25",
            "(* $0 (+ 1 (/ 5 100)))",
            "105",
            "(* $0 (pow 2 -1))",
            "50",
            "(+ $0 (/ 5 100))",
            "100.05")
        .forEach(
            (source, value) ->
                assertEquals(
                    0, lit(Scaled.class, "(== " + source + " " + value + ")", hundred), source));
    assertEquals(1, lit(Scaled.class, "(== $0 100.001)", hundred));
    TestSite.of(Scaled.class, "(* $0 (/ 1 3))").fails("1/3", hundred);
    TestSite.of(Scaled.class, "(round $0)").fails("no function round", hundred);
    TestSite.of(Scaled.class, "(% $0 3)").fails("no operator %", hundred);
  }

  /** Its factory checks the range, and its operators wrap. */
  public record Unsigned(int bits) {
    public static Unsigned of(long value) {
      if (value >>> 32 != 0) {
        throw new IllegalArgumentException("out of range");
      }
      return new Unsigned((int) value);
    }

    public long longValue() {
      return Integer.toUnsignedLong(bits);
    }

    public Unsigned add(Unsigned other) {
      return new Unsigned(bits + other.bits);
    }

    public Unsigned multiply(Unsigned other) {
      return new Unsigned(bits * other.bits);
    }
  }

  public record Octet(int value) {
    public static Octet of(long value) {
      return new Octet((int) value & 255);
    }

    public Octet add(Octet other) {
      return of(value + (long) other.value);
    }
  }

  public record Q16(int raw) {
    public static Q16 of(BigDecimal value) {
      return new Q16(value.multiply(BigDecimal.valueOf(65_536)).intValue());
    }

    public Q16 multiply(Q16 other) {
      return new Q16((int) (((long) raw * other.raw) >> 16));
    }
  }

  public record Tropical(double value) {
    public static Tropical of(double value) {
      return new Tropical(value);
    }

    public Tropical add(Tropical other) {
      return new Tropical(Math.min(value, other.value));
    }

    public Tropical multiply(Tropical other) {
      return new Tropical(value + other.value);
    }
  }

  @Test
  void overflowIsFoundUnlessTheTypeMeansIt() {
    TestSite.of(Unsigned.class, "(* 65536 65536)").fails("does not fit");
    CallSite square = TestSite.of(Unsigned.class, "(* $0 $0)").throwing().link();
    assertEquals(
        Unsigned.of(65_535L * 65_535), TestSite.callUntilCompiled(square, Unsigned.of(65_535)));
    assertThrows(ArithmeticException.class, () -> TestSite.invoke(square, Unsigned.of(65_536)));
    assertEquals(Unsigned.of(0), lit(Unsigned.class, "(* $0 $0)", Unsigned.of(65_536)));
    TestSite.of(Q16.class, "(* 200 200)").fails("does not fit");
    assertEquals(new Octet(44), lit(Octet.class, "(+ 200 100)"));
    assertEquals(new Tropical(5), lit(Tropical.class, "(+ (* 2 3) 7)"));
  }

  /** Holds any decimal, but its only customary factory takes a double. */
  public record Wide(BigDecimal value) {
    public static Wide valueOf(double value) {
      return new Wide(BigDecimal.valueOf(value));
    }
  }

  public record Signed(String text) implements Comparable<Signed> {
    public static Signed parse(String text) {
      return new Signed(new BigDecimal(text).toString());
    }

    public boolean isNaN() {
      return false;
    }

    public double doubleValue() {
      return Double.parseDouble(text);
    }

    @Override
    public int compareTo(Signed other) {
      int order = new BigDecimal(text).compareTo(new BigDecimal(other.text));
      return order != 0 ? order : Double.compare(doubleValue(), other.doubleValue());
    }

    @Override
    public String toString() {
      return text;
    }
  }

  public record Unscaled(long digits, int places) {
    public BigDecimal toBigDecimal() {
      return BigDecimal.valueOf(digits, places);
    }
  }

  @Test
  void neitherADoubleNorASpellingStandsForTheValue() {
    assertEquals(new Wide(new BigDecimal("0.1")), lit(Wide.class, "0.1"));
    TestSite.of(Wide.class, "PI").fails("could lose digits");
    assertEquals(0, lit(Signed.class, "(cmpl $0 0)", new Signed("-0.00")));
    assertEquals(-1, lit(Signed.class, "(cmpl $0 0)", new Signed("-1E-400")));
    assertEquals(0, lit(Unscaled.class, "(== $0 $1)", new Unscaled(10, 1), new Unscaled(100, 2)));
  }

  public record Wad(BigInteger raw) {
    public Wad add(Wad other) {
      return new Wad(raw.add(other.raw));
    }

    public Wad multiply(Wad other) {
      return new Wad(raw.multiply(other.raw).divide(BigInteger.TEN.pow(18)));
    }
  }

  public record Amount(BigDecimal value, String unit) {
    public Amount times(float factor) {
      return new Amount(value.multiply(BigDecimal.valueOf(factor)), unit);
    }
  }

  public record Point(double x, double y) {
    public boolean isNaN() {
      return Double.isNaN(x + y);
    }
  }

  public record Decimal(BigDecimal value) implements Value {
    @Override
    public Value plus(Value other) {
      return new Decimal(
          value.add(
              other instanceof Known known
                  ? BigDecimal.valueOf(known.value)
                  : ((Decimal) other).value));
    }
  }

  @Test
  void aConstructorAFloatAndTheFirstOperandProveNothing() {
    TestSite.of(Wad.class, "(* $0 2)").fails("another unit", new Wad(BigInteger.TEN));
    TestSite.of(Amount.class, "(* $0 1.23456789)")
        .fails("Amount", new Amount(BigDecimal.TEN, "kg"));
    assertEquals(1, lit(Point.class, "(== $0 $0)", new Point(Double.NaN, 1)));
    assertEquals(
        new Decimal(new BigDecimal("3.5")),
        TestSite.generic("(+ (+ $1 0.5) $0)")
            .call(new Known(1), new Decimal(BigDecimal.valueOf(2))));
  }

  public record Plain(double value) implements Comparable<Plain> {
    public static Plain of(double value) {
      return new Plain((float) value);
    }

    public double doubleValue() {
      return value;
    }

    @Override
    public int compareTo(Plain other) {
      return Double.compare(value, other.value);
    }
  }

  @Test
  void aWrappedDoubleHasOneZeroAndNoInfiniteLiteral() {
    assertEquals(0, lit(Plain.class, "(cmpl $0 0)", new Plain(-0.0)));
    assertEquals(-1, lit(Plain.class, "(cmpl $0 0)", new Plain(Double.NaN)));
    TestSite.of(Plain.class, "1e39").fails("Plain");
  }

  public interface Value {
    Value plus(Value other);
  }

  public record Known(long value) implements Value {
    public static Known of(long value) {
      return new Known(value);
    }

    @Override
    public Value plus(Value other) {
      return other instanceof Known known ? new Known(value + known.value) : other;
    }
  }

  public record Missing() implements Value {
    @Override
    public Value plus(Value other) {
      return this;
    }
  }

  @Test
  void theClassesOfOneInterfaceMeet() {
    CallSite site = TestSite.generic("(+ (+ $0 1) $1)").link();
    assertEquals(new Known(6), TestSite.callUntilCompiled(site, new Known(2), new Known(3)));
    assertEquals(new Missing(), TestSite.callUntilCompiled(site, new Known(2), new Missing()));
    assertEquals(new Missing(), TestSite.callUntilCompiled(site, new Missing(), new Known(3)));
  }

  public record Scarce(long value) {
    static boolean memoryIsFull = true;

    @FromLiteral
    public Scarce {
      if (memoryIsFull) {
        throw new OutOfMemoryError("for now");
      }
    }
  }

  @Test
  void aLackOfMemoryDoesNotPoisonASite() {
    CallSite site = TestSite.generic("7").witness(WitnessKind.CLASS).link();
    assertThrows(OutOfMemoryError.class, () -> TestSite.invoke(site, Scarce.class));
    Scarce.memoryIsFull = false;
    assertEquals(new Scarce(7), TestSite.invoke(site, Scarce.class));
  }
}
