package io.numlit.decimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.numlit.runtime.decimal.DecimalFunctions.Unary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Every rounding mode against big-math, which shares no code with numlit or apfloat. */
class RoundingPropertiesTest {
  private static final MathContext ORACLE = new MathContext(220);

  /** The oracle's later digits may be wrong, so an exact result shows only once they are gone. */
  private static final MathContext TRUSTED = new MathContext(170);

  @Property(tries = 600, seed = "1")
  void functionsOfOneArgument(
      @ForAll Unary function,
      @ForAll("numbers") BigDecimal x,
      @ForAll @IntRange(min = 1, max = 50) int precision) {
    BigDecimal argument = intoDomain(function, x);
    String call = function.name().toLowerCase(Locale.ROOT) + " " + argument;
    assertRounds(oracle(function, argument), call, precision);
  }

  /** With so few digits, a bound that is rounded the wrong way shows. */
  @Property(tries = 600, seed = "2")
  void intervalsHoldTheTrueValue(
      @ForAll Unary function,
      @ForAll("numbers") BigDecimal x,
      @ForAll @IntRange(min = 4, max = 30) int digits) {
    Assume.that(function != Unary.CBRT);
    BigDecimal argument = intoDomain(function, x);
    BigDecimal truth = oracle(function, argument).round(TRUSTED);
    Interval bounds = DecimalMath.enclose(function, Interval.of(argument, digits));
    assertTrue(
        bounds.low().compareTo(truth) <= 0 && truth.compareTo(bounds.high()) <= 0,
        () -> truth + " is outside " + bounds);
  }

  @Property(tries = 100, seed = "3")
  void powers(
      @ForAll("numbers") BigDecimal base,
      @ForAll("numbers") BigDecimal exponent,
      @ForAll @IntRange(min = 1, max = 50) int precision) {
    BigDecimal power = BigDecimalMath.log(base.abs(), ORACLE).multiply(exponent, ORACLE);
    assertRounds(
        BigDecimalMath.exp(power, ORACLE), "pow " + base.abs() + " " + exponent, precision);
  }

  @Property(tries = 100, seed = "4")
  void angles(
      @ForAll("numbers") BigDecimal y,
      @ForAll("numbers") BigDecimal x,
      @ForAll @IntRange(min = 1, max = 50) int precision) {
    assertRounds(BigDecimalMath.atan2(y, x, ORACLE), "atan2 " + y + " " + x, precision);
  }

  /** The logarithm of exp(x), rounded up to 70 digits, is a hair above x, and so on. */
  @Property(tries = 60, seed = "5")
  void resultsAHairFromAShortNumber(@ForAll("numbers") BigDecimal number, @ForAll boolean above) {
    BigDecimal x = number.round(new MathContext(6)).remainder(BigDecimal.ONE);
    Assume.that(x.signum() != 0);
    MathContext cut = new MathContext(70, above ? RoundingMode.CEILING : RoundingMode.FLOOR);
    BigDecimal hair = x.abs().movePointLeft(30);
    BigDecimal beside = above ? x.add(hair) : x.subtract(hair);
    for (int precision : new int[] {5, 6}) {
      assertRounds(beside, "log " + BigDecimalMath.exp(x, ORACLE).round(cut), precision);
      assertRounds(beside, "asin " + BigDecimalMath.sin(x, ORACLE).round(cut), precision);
      assertRounds(beside, "tan " + BigDecimalMath.atan(x, ORACLE).round(cut), precision);
    }
  }

  /** From 1e-12 to 100 in size, or as close as that to 1 or to a multiple of pi / 2. */
  @Provide
  Arbitrary<BigDecimal> numbers() {
    Arbitrary<BigDecimal> plain =
        Combinators.combine(
                Arbitraries.bigIntegers().between(BigInteger.ONE, BigInteger.TEN.pow(25)),
                Arbitraries.oneOf(
                    Arbitraries.integers().between(-12, 1), Arbitraries.integers().between(-1, 0)),
                Arbitraries.of(1, -1))
            .as(
                (digits, exponent, sign) ->
                    new BigDecimal(digits, new BigDecimal(digits).precision() - 1 - exponent)
                        .multiply(BigDecimal.valueOf(sign)));
    BigDecimal quarter = BigDecimalMath.pi(new MathContext(30)).divide(BigDecimal.valueOf(2));
    return Arbitraries.oneOf(
            plain,
            plain,
            plain.map(BigDecimal.ONE::add),
            Combinators.combine(plain, Arbitraries.integers().between(-9, 9))
                .as((x, n) -> x.add(quarter.multiply(BigDecimal.valueOf(n)))))
        .filter(x -> x.signum() != 0);
  }

  private static void assertRounds(BigDecimal truth, String call, int precision) {
    for (RoundingMode mode : Functions.ROUNDING_MODES) {
      MathContext context = new MathContext(precision, mode);
      assertEquals(
          truth.round(TRUSTED).round(context).stripTrailingZeros(),
          Functions.call(call, context).stripTrailingZeros(),
          call + " at " + context);
    }
  }

  private static BigDecimal intoDomain(Unary function, BigDecimal x) {
    boolean beyondOne = x.abs().compareTo(BigDecimal.ONE) > 0;
    return switch (function) {
      case LOG, LOG10 -> x.abs();
      case LOG1P -> x.compareTo(BigDecimal.ONE.negate()) > 0 ? x : x.abs();
      case ASIN, ACOS -> beyondOne ? BigDecimal.ONE.divide(x, new MathContext(30)) : x;
      default -> x;
    };
  }

  private static BigDecimal oracle(Unary function, BigDecimal x) {
    return switch (function) {
      case EXP -> BigDecimalMath.exp(x, ORACLE);
      case EXPM1 -> BigDecimalMath.exp(x, ORACLE).subtract(BigDecimal.ONE);
      case LOG -> BigDecimalMath.log(x, ORACLE);
      case LOG10 -> BigDecimalMath.log10(x, ORACLE);
      case LOG1P -> BigDecimalMath.log(x.add(BigDecimal.ONE), ORACLE);
      case CBRT ->
          BigDecimalMath.root(x.abs(), BigDecimal.valueOf(3), ORACLE)
              .multiply(BigDecimal.valueOf(x.signum()));
      case SIN -> BigDecimalMath.sin(x, ORACLE);
      case COS -> BigDecimalMath.cos(x, ORACLE);
      case TAN -> BigDecimalMath.tan(x, ORACLE);
      case ASIN -> BigDecimalMath.asin(x, ORACLE);
      case ACOS ->
          x.compareTo(BigDecimal.ONE) == 0 ? BigDecimal.ZERO : BigDecimalMath.acos(x, ORACLE);
      case ATAN -> BigDecimalMath.atan(x, ORACLE);
      case SINH -> BigDecimalMath.sinh(x, ORACLE);
      case COSH -> BigDecimalMath.cosh(x, ORACLE);
      case TANH -> BigDecimalMath.tanh(x, ORACLE);
    };
  }
}
