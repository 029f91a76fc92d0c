package io.numlit.runtime.decimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The functions that need no other module round once, in every mode. */
class DecimalOperatorsTest {
  private static final MathContext TEN_DIGITS = new MathContext(10);

  /** The hard squares are those at, or a hair from, the square of a result or of a tie. */
  @Property(tries = 400, seed = "1")
  void squareRootsBesideAShortNumber(
      @ForAll("shortNumbers") BigDecimal root,
      @ForAll @IntRange(min = -1, max = 1) int side,
      @ForAll @IntRange(min = 30, max = 200) int distance,
      @ForAll @IntRange(min = -2, max = 1) int spareDigits) {
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(side, distance));
    BigDecimal square = root.multiply(root).multiply(factor);
    assertRounds(
        root.multiply(factor),
        Math.max(root.precision() + spareDigits, 1),
        context -> DecimalOperators.sqrt(square, context));
  }

  @Property(tries = 400, seed = "2")
  void hypotenusesBesideAShortNumber(
      @ForAll("shortNumbers") BigDecimal length,
      @ForAll @IntRange(min = -1, max = 1) int side,
      @ForAll @IntRange(min = 30, max = 200) int distance,
      @ForAll @IntRange(min = -2, max = 1) int spareDigits) {
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(side, distance));
    BigDecimal a = length.multiply(new BigDecimal("-0.6")).multiply(factor);
    BigDecimal b = length.multiply(new BigDecimal("0.8"));
    assertRounds(
        length.multiply(factor),
        Math.max(length.precision() + spareDigits, 1),
        context -> DecimalOperators.hypot(a, b, context));
  }

  @Property(tries = 400, seed = "3")
  void squareRootsAreThoseOfIntegers(
      @ForAll("shortNumbers") BigDecimal x, @ForAll @IntRange(min = 1, max = 60) int precision) {
    BigInteger root = x.movePointRight(400).toBigIntegerExact().sqrt();
    assertRounds(new BigDecimal(root, 200), precision, mc -> DecimalOperators.sqrt(x, mc));
  }

  @Property(tries = 300, seed = "4")
  void rootsOfAnyDegreeAreFoundOnlyWhereExact(
      @ForAll("shortNumbers") BigDecimal root, @ForAll @IntRange(min = 2, max = 125) int degree) {
    BigDecimal power = root.pow(degree);
    assertEquals(root, DecimalRoots.exactRoot(power, degree));
    assertNull(DecimalRoots.exactRoot(power.add(power.ulp()), degree));
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "4.00, 2.0", "100, 10", "1E+4, 1E+2", "0.000, 0.0", "2.250, 1.5"})
  void anExactRootHasHalfTheScale(BigDecimal square, BigDecimal root) {
    assertEquals(root, DecimalOperators.sqrt(square, MathContext.UNLIMITED));
    assertEquals(root, DecimalOperators.sqrt(square, TEN_DIGITS));
  }

  @Property(tries = 60, seed = "5")
  void longPowersAreTheExactOnesRounded(
      @ForAll("shortNumbers") BigDecimal number,
      @ForAll boolean nearOne,
      @ForAll boolean negative,
      @ForAll boolean inverse,
      @ForAll @IntRange(min = 1, max = 40) int precision) {
    BigDecimal size = nearOne ? BigDecimal.ONE.subtract(number.movePointLeft(100)) : number;
    BigDecimal base = negative ? size.negate() : size;
    int times = 10_001 / base.precision() + precision;
    BigDecimal power = base.pow(times);
    assertRounds(
        inverse ? BigDecimal.ONE.divide(power, new MathContext(500)) : power,
        precision,
        context -> DecimalOperators.pow(base, inverse ? -times : times, context));
  }

  /** The inexact results are mpmath's. */
  @ParameterizedTest
  @CsvSource({
    "1.000000001, 1e9, HALF_EVEN, 2.718281827",
    "1.000000000000000000000000000001, 1e30, FLOOR, 2.718281828",
    "-1.000000000000000000000000000001, -1000000000000000000000000000001, FLOOR, -0.3678794412",
    "0.99999999999999999999999999999999999999999999999999, 201, FLOOR, 0.9999999999",
    "2, -9223372, HALF_EVEN, 2.327194675e-2776512",
    "10, -1000000000, UNNECESSARY, 1e-1000000000",
    "-1.0, 1e999999999, UNNECESSARY, 1",
    "-1, -9223372036854775807, UNNECESSARY, -1",
    "0.0, 1e999999999, UNNECESSARY, 0",
    "0, 0e50, UNNECESSARY, 1",
    "3, 2.000, UNNECESSARY, 9",
  })
  void wholePowersTakeAnyExponent(
      BigDecimal base, BigDecimal exponent, RoundingMode mode, BigDecimal expected) {
    BigDecimal power = DecimalOperators.pow(base, exponent, new MathContext(10, mode));
    assertEquals(expected.stripTrailingZeros(), power.stripTrailingZeros());
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1e999, 10, too large or too small",
    "2, -9223372036854775808, 10, too large or too small",
    "2, 1e1000, 10, 'more than 1,000 digits'",
    "2, 1e100, 1001, 'or 100 at a precision above'",
    "2, 1e30, 0, 'more than 1,000,000 digits'",
    "0, -20000, 10, division by zero",
    "0, -1e30, 10, division by zero",
    "4, 0.5, 10, add the dependency io.numlit:numlit-decimal-math",
  })
  void powersThatAreRefused(BigDecimal base, BigDecimal exponent, int precision, String message) {
    String said = refusal(() -> DecimalOperators.pow(base, exponent, new MathContext(precision)));
    assertTrue(said.contains(message), said);
  }

  @Test
  void withoutTheModuleTheErrorSaysAllThatIsMissing() {
    String rounding = refusal(() -> DecimalOperators.exp(BigDecimal.ONE, TEN_DIGITS));
    assertTrue(rounding.contains("exp only with numlit-decimal-math"), rounding);
    assertFalse(rounding.contains("set precision"), rounding);
    String exact = refusal(() -> DecimalOperators.exp(BigDecimal.ONE, MathContext.UNLIMITED));
    assertTrue(exact.contains("numlit-decimal-math") && exact.contains("set precision"), exact);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1e-9",
    "1.000, 1e-9",
    "-9.99, 1e-9",
    "0.5, 1e-10",
    "1e20, 1e11",
    "0, 1e-2147483647"
  })
  void ulpIsTheLastDigitOfThePrecision(BigDecimal x, BigDecimal ulp) {
    assertEquals(ulp, DecimalOperators.ulp(x, TEN_DIGITS));
    assertTrue(
        refusal(() -> DecimalOperators.ulp(x, MathContext.UNLIMITED)).contains("set precision"));
  }

  /** Positive, and often a power of ten, all nines, or a tie at one digit less. */
  @Provide
  Arbitrary<BigDecimal> shortNumbers() {
    Arbitrary<Long> any = Arbitraries.longs().between(1, 999_999_999_999_999L);
    Arbitrary<Long> digits =
        Arbitraries.oneOf(any, any.map(n -> 10 * n + 5), Arbitraries.of(1L, 1000L, 999L, 9995L));
    return Combinators.combine(digits, Arbitraries.integers().between(-20, 20))
        .as((unscaled, scale) -> BigDecimal.valueOf(unscaled, scale));
  }

  /** {@code alike} need not be the true value, but must round as it does. */
  private static void assertRounds(
      BigDecimal alike, int precision, Function<MathContext, BigDecimal> function) {
    boolean fits = alike.round(new MathContext(precision)).compareTo(alike) == 0;
    for (RoundingMode mode : RoundingMode.values()) {
      MathContext context = new MathContext(precision, mode);
      if (mode == RoundingMode.UNNECESSARY && !fits) {
        refusal(() -> function.apply(context));
      } else {
        assertEquals(
            alike.round(context).stripTrailingZeros(),
            function.apply(context).stripTrailingZeros(),
            context.toString());
      }
    }
  }

  private static String refusal(Supplier<BigDecimal> call) {
    return assertThrows(ArithmeticException.class, call::get).getMessage();
  }
}
