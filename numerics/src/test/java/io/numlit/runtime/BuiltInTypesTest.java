package io.numlit.runtime;

import static io.numlit.runtime.TestSite.lit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.NumericType;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.wide.I8;
import io.numlit.wide.U256;
import io.numlit.wide.U8;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInTypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      (/ 3 2);      1.5;                 1.5;        1;                  1
      (+ 0.1 0.2);  0.30000000000000004; 0.3;        error;              error
      1.10;         1.1;                 1.10;       error;              error
      123.45e15;    1.2345E17;           1.2345E+17; 123450000000000000; 123450000000000000
      0xFFFFFFFF;   4.294967295E9;       4294967295; 4294967295;         4294967295
      (<< 1 #200);  error;               error;      error;              1606938044258990275541962092341162602522202993782792835301376
      -1;           -1.0;                -1;         -1;                 error
      (~ 0);        error;               error;      -1;                 115792089237316195423570985008687907853269984665640564039457584007913129639935
      'a';          97.0;                97;         97;                 97
      (- 0 1);      -1.0;                -1;         -1;                 error
      (/ 1 0);      error;               error;      error;              error
      (* 1e308 10); error;               1.0E+309;   error;              error
      1/4;          0.25;                0.25;       error;              error
      1/3;          0.3333333333333333;  error;      error;              error
      (pow 2 10);   1024.0;              1024;       1024;               1024
      (pow 2 -2);   0.25;                0.25;       error;              error
      (pow 10 1e9); error;               error;      error;              error
      (sqrt 16);    4.0;                 4;          4;                  4
      (sqrt -1);    error;               error;      error;              error
      (max 2 3);    3.0;                 3;          3;                  3
      (% 7 4);      3.0;                 3;          3;                  3
      (signum 7);   1.0;                 1;          1;                  1
      (exp 0);      1.0;                 error;      error;              error
      (scalb 3 -1); 1.5;                 1.5;        error;              error
      PI;           3.141592653589793;   error;      error;              error
      (+ #2e23 0);  2e23;                200000000000000000000000; error; 200000000000000000000000
      1e-400;       0.0;                 1E-400;     error;              error
      1e9999999999; error;               error;      error;              error
      """)
  void constantsFollowTheOneRule(
      String source, String asDouble, String asDecimal, String asLong, String asWide) {
    expect(
        Double.class,
        source,
        asDouble.equals("error") ? asDouble : Double.valueOf(asDouble).toString());
    expect(BigDecimal.class, source, asDecimal);
    expect(Long.class, source, asLong);
    expect(U256.class, source, asWide);
  }

  private static void expect(Class<?> type, String source, String expected) {
    TestSite site = TestSite.of(type, source);
    assertEquals(
        expected.equals("error"), !site.problems(type).isEmpty(), type + " " + site.problems(type));
    if (expected.equals("error")) {
      site.fails(type.getSimpleName());
    } else {
      assertEquals(expected, assertInstanceOf(type, site.call()).toString());
      assertInstanceOf(ConstantCallSite.class, site.link());
    }
  }

  @Test
  void constantOverflowIsAnErrorAtEveryWidth() {
    TestSite.of(Long.class, "(/ -9223372036854775808 -1)").fails("does not fit Long");
    TestSite.of(Integer.class, "(abs -2147483648)").fails("does not fit Integer");
    TestSite.of(Byte.class, "(+ 100 100)").fails("does not fit Byte (-128..127)");
    TestSite.of(Short.class, "32768").fails("32768 does not fit Short (-32768..32767)");
    TestSite.of(U8.class, "256").fails("256 does not fit U8 (0..255)");
    TestSite.of(I8.class, "(floorDiv -128 -1)").fails("does not fit I8");
    TestSite.of(Float.class, "#1e300").fails("infinite");
    TestSite.of(BigInteger.class, "(<< 1 #2000000000)").fails("1,000,000 digits");
    assertEquals((byte) -128, lit(Byte.class, "-128"));
    assertEquals(0L, lit(Long.class, "(>> 256 #200)"));
  }

  @Test
  void variablesWrapUnlessToldToThrow() {
    assertEquals(Integer.MIN_VALUE, lit(Integer.class, "(+ $0 1)", Integer.MAX_VALUE));
    assertEquals(256L, lit(Long.class, "(<< $0 #200)", 1L));
    assertEquals(U8.ZERO, lit(U8.class, "(+ $0 1)", U8.MAX));
    assertEquals(U8.of(8), lit(U8.class, "(<< $0 $1)", U8.ONE, U8.of(3)));
    assertEquals(U8.ONE, lit(U8.class, "(pow $0 300)", U8.ONE));
    assertThrows(
        ArithmeticException.class, () -> TestSite.of(U8.class, "(+ $0 1)").throwing().call(U8.MAX));
    assertThrows(
        ArithmeticException.class,
        () -> TestSite.of(Long.class, "(<< $0 #200)").throwing().call(1L));
  }

  @Test
  void floatsRoundOnce() {
    long justAboveTie = (1L << 60) + (1L << 36) + 1;
    float above = 0x1.000002p60f;
    assertEquals(above, TestSite.of(Float.class, "$0").taking(long.class).call(justAboveTie));
    assertEquals(above, lit(Float.class, "#" + justAboveTie + "L"));
    assertEquals(above, lit(Float.class, 3 * justAboveTie + "/3"));
    for (String name : List.of("PI", "E", "TAU")) {
      Object digits = TestSite.of(BigDecimal.class, name).precision(40).call();
      assertEquals(Float.valueOf(digits.toString()), lit(Float.class, name));
      assertEquals(Double.valueOf(digits.toString()), lit(Double.class, name));
    }
    assertEquals(1.618034f, lit(Float.class, "(/ (+ 1 (sqrt 5)) 2)"));
  }

  @Test
  void decimalsRoundOperationsButNotLiterals() {
    assertEquals(
        new BigDecimal("1.23456"), TestSite.of(BigDecimal.class, "1.23456").precision(3).call());
    assertEquals(
        new BigDecimal("0.333"), TestSite.of(BigDecimal.class, "(/ 1 3)").precision(3).call());
    assertEquals(
        new BigDecimal("3.1415926535897932384626433832795028841971693993751"),
        TestSite.of(BigDecimal.class, "PI").precision(50).call());
    assertEquals(
        new BigDecimal("2.7182818284590452353602874713526624977572470937000"),
        TestSite.of(BigDecimal.class, "E").precision(50).call());
    assertEquals(
        new BigDecimal("1.618033988749894848204586834365638"),
        TestSite.generic("(/ (+ 1 (sqrt 5)) 2)")
            .precision(3)
            .witness(WitnessKind.NUMERIC_TYPE)
            .call(NumericType.decimal(MathContext.DECIMAL128)));
    TestSite.of(BigDecimal.class, "E").fails("precision");
    for (String endless : List.of("(/ $0 3)", "(sqrt $0)")) {
      Exception e =
          assertThrows(
              ArithmeticException.class, () -> lit(BigDecimal.class, endless, BigDecimal.TEN));
      assertTrue(e.getMessage().contains("precision"), e.getMessage());
    }
  }

  @Test
  void runTimeOperandsAreConverted() {
    assertEquals(
        new BigDecimal("2E+23"),
        TestSite.of(BigDecimal.class, "$0").taking(double.class).call(Double.parseDouble("2e23")));
    assertEquals(
        new BigDecimal("0.1"), TestSite.of(BigDecimal.class, "$0").taking(float.class).call(0.1f));
    assertEquals((double) 0.1f, TestSite.of(Double.class, "$0").taking(float.class).call(0.1f));
    assertEquals(
        U256.of(104),
        TestSite.of(U256.class, "(+ (+ $0 $1) $2)")
            .taking(int.class, char.class, String.class)
            .call(5, 'a', "0b10"));
    assertEquals(
        new BigDecimal("0.001"),
        TestSite.of(BigDecimal.class, "(pow 10 (neg $0))").taking(int.class).call(3));
    TestSite.of(BigDecimal.class, "$0")
        .taking(double.class)
        .fails("NaN is not a valid BigDecimal", Double.NaN);
    TestSite.of(Long.class, "$0").taking(double.class).fails("2.5", 2.5);
    TestSite.of(Byte.class, "$0").taking(int.class).fails("300 does not fit Byte", 300);
    TestSite.of(U8.class, "$0").taking(long.class).fails("-1 does not fit U8", -1L);
    TestSite.of(Long.class, "$0").taking(String.class).fails("at index 2", "1..");
    TestSite.of(Long.class, "$0").taking(String.class).fails("null", (Object) null);
  }

  @Test
  void functionsOfNewerJavasAreThere() {
    for (int a = -7; a <= 7; a++) {
      for (int b : new int[] {-3, -1, 2}) {
        long quotient = (long) Math.ceil((double) a / b);
        for (Class<?> type : List.of(Long.class, Byte.class, BigInteger.class)) {
          assertEquals("" + quotient, lit(type, "(ceilDiv %d %d)".formatted(a, b)).toString());
          assertEquals(
              "" + (a - quotient * b), lit(type, "(ceilMod %d %d)".formatted(a, b)).toString());
        }
      }
    }
    assertEquals(new BigDecimal("0.30"), lit(BigDecimal.class, "(clamp 0.5 0.1 0.30)"));
  }

  @Test
  void strictMathIsCalled() {
    Random random = new Random(1);
    CallSite site = TestSite.of(Double.class, "(strict.pow $0 $1)").link();
    for (int i = 0; i < 5_000; i++) {
      double x = random.nextDouble(100);
      double y = random.nextDouble(100);
      assertEquals(StrictMath.pow(x, y), TestSite.invoke(site, x, y));
    }
  }

  @Test
  void comparisonsAreJavas() {
    assertEquals(1, lit(Double.class, "(== $0 $0)", Double.NaN));
    assertEquals(-1, lit(Float.class, "(cmpl $0 1)", Float.NaN));
    assertEquals(1, lit(Double.class, "(cmpg $0 1)", Double.NaN));
    assertEquals(0, lit(Double.class, "(== $0 0)", -0.0));
    assertEquals(0, lit(BigDecimal.class, "(== $0 1.00)", BigDecimal.ONE));
    assertEquals(1, lit(U256.class, "(== $0 7)", U256.ONE));
  }

  @Test
  void onlyTheChosenArmRuns() {
    TestSite site =
        TestSite.of(Byte.class, "(* 2 (? 0 $1 300 (? 2 4 5)))")
            .taking(int.class, Object.class, int.class);
    assertEquals((byte) 6, site.call(0, (byte) 3, 0));
    assertEquals((byte) 10, site.call(2, null, 1));
    site.fails("300 does not fit", 1, null, 0);
    site.fails("an operand is null", 0, null, 0);
    assertEquals(1, site.problems(Byte.class).size());
  }

  @Test
  void durationsAreExact() {
    assertEquals(Duration.ofMillis(1200), lit(Duration.class, "(+ 1s 200ms)"));
    assertEquals(Duration.ofNanos(10_200), lit(Duration.class, "\"10.2 µs\""));
    assertEquals(Duration.ofMinutes(-20), lit(Duration.class, "-1/3h"));
    assertEquals(Duration.ofSeconds(-2), lit(Duration.class, "(neg (* 2 1s))"));
    assertEquals(
        Duration.ofHours(6),
        TestSite.of(Duration.class, "(/ $0 $1)")
            .taking(Object.class, int.class)
            .call(Duration.ofDays(1), 4));
    assertEquals(1, lit(Duration.class, "(cmpl $0 0)", Duration.ofNanos(1)));
    assertEquals(Duration.ofMinutes(90), NumericType.of(Duration.class).parse("1.5h"));
    TestSite.of(Duration.class, "0.5ns").fails("whole number of nanoseconds");
    TestSite.of(Duration.class, "5").fails("no unit");
    TestSite.of(Duration.class, "5km").fails("in scope: d, h, min, ms");
    TestSite.of(Duration.class, "(* 1s (/ 3 2))").fails("1.5 is not a whole number");
  }
}
