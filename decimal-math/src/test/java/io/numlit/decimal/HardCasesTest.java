package io.numlit.decimal;

import static io.numlit.decimal.Functions.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no count of guard digits can decide, and what is refused. {@code a&b} is a + b. */
class HardCasesTest {
  private static final MathContext FIVE_DIGITS = new MathContext(5);

  /** The side follows from the second term of the function's Taylor series. */
  @ParameterizedTest
  @CsvSource({
    "sin 1e-1000, 9.9999e-1001, 1e-1000",
    "sin -1e-400000000, -1e-400000000, -9.9999e-400000001",
    "tan 1e-400000000, 1e-400000000, 1.0001e-400000000",
    "asin 1e-400000000, 1e-400000000, 1.0001e-400000000",
    "atan 1e-400000000, 9.9999e-400000001, 1e-400000000",
    "sinh -1e-400000000, -1.0001e-400000000, -1e-400000000",
    "tanh 1e-400000000, 9.9999e-400000001, 1e-400000000",
    "expm1 1e-400000000, 1e-400000000, 1.0001e-400000000",
    "expm1 -1e-400000000, -1e-400000000, -9.9999e-400000001",
    "log1p 1e-400000000, 9.9999e-400000001, 1e-400000000",
    "log1p -1e-400000000, -1.0001e-400000000, -1e-400000000",
    "exp 1e-400000000, 1, 1.0001",
    "exp -1e-400000000, 0.99999, 1",
    "cos 1e-400000000, 0.99999, 1",
    "cosh -1e-400000000, 1, 1.0001",
    "tanh 1e400000000, 0.99999, 1",
    "tanh -1000, -1, -0.99999",
    "expm1 -1e400000000, -1, -0.99999",
    "atan2 6e-400000000 3e400000000, 1.9999e-800000000, 2e-800000000",
    "atan2 -1e-400000000 -1e400000000, -3.1416, -3.1415",
    "atan 1e400000000, 1.5707, 1.5708",
    "log 1&1e-5000, 9.9999e-5001, 1e-5000",
    "log10 1000&1e-5000, 3, 3.0001",
    "log10 1000&-1e-5000, 2.9999, 3",
    "acos 1&-2e-5000, 2e-2500, 2.0001e-2500",
    "sin 1e-100&1e-250, 1e-100, 1.0001e-100",
    "sin 1e-100&1e-350, 9.9999e-101, 1e-100",
    "pow 7 1e-400000000, 1, 1.0001",
    "pow 4 0.5&-1e-300, 1.9999, 2",
    "pow 4&1e-300 0.5, 2, 2.0001",
    "cbrt -8&-1e-5000, -2.0001, -2",
  })
  void aResultBesideAShortNumberIsOnTheRightSide(
      String call, BigDecimal floor, BigDecimal ceiling) {
    assertValue(floor, call(call, new MathContext(5, RoundingMode.FLOOR)));
    assertValue(ceiling, call(call, new MathContext(5, RoundingMode.CEILING)));
    assertRefused("UNNECESSARY", call, new MathContext(5, RoundingMode.UNNECESSARY));
    assertRefused("set precision", call, MathContext.UNLIMITED);
  }

  /** The digits are mpmath's. */
  @ParameterizedTest
  @CsvSource({
    "sin 9e9999, -0.99085873756398633678",
    "exp 1e9, 8.0029817706609725330e+434294481",
    "exp -1e9, 1.2495342719210132809e-434294482",
    "cosh -1e9, 4.0014908853304862665e+434294481",
    "log 9e499999999, 1151292546.3916623264",
    "log1p 9e499999999, 1151292546.3916623264",
    "log10 2e-500000000, -499999999.69897000434",
    "cbrt 1e-500000000, 2.1544346900318837218e-166666667",
    "pow 1&1e-30 1e38&0.5, 1.5499767466484265044e+43429448",
    "acos -1, 3.1415926535897932385",
    "asin -1, -1.5707963267948966192",
    "atan2 0 -1, 3.1415926535897932385",
    "atan2 -3 0, -1.5707963267948966192",
  })
  void argumentsAtTheLimitsAreTaken(String call, BigDecimal expected) {
    assertValue(expected, call(call, new MathContext(20, RoundingMode.HALF_EVEN)));
  }

  @ParameterizedTest
  @CsvSource({
    "exp 0, 1",
    "expm1 0e99999, 0",
    "log 1.000, 0",
    "log10 1000, 3",
    "log10 0.0010, -3",
    "log1p 0, 0",
    "sin 0e99999, 0",
    "cos 0.0, 1",
    "tan 0, 0",
    "asin 0, 0",
    "acos 1, 0",
    "atan 0, 0",
    "atan2 0 5, 0",
    "atan2 0 0, 0",
    "sinh 0, 0",
    "cosh 0, 1",
    "tanh 0, 0",
    "cbrt -1000, -10",
    "cbrt 0.001728, 0.12",
    "pow 4 0.5, 2",
    "pow 100 1.50, 1000",
    "pow 0.0625 -0.75, 8",
    "pow 1e1024 0.0009765625, 1E+1",
    "pow 4294967296 0.03125, 2",
    "pow 1 0.123, 1",
    "pow 0 0.5, 0",
  })
  void exactResultsStayExact(String call, String expected) {
    assertEquals(expected, call(call, MathContext.UNLIMITED).toString());
    for (RoundingMode mode : RoundingMode.values()) {
      assertEquals(expected, call(call, new MathContext(5, mode)).toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pow 6.25 0.5, 1, 2.5",
    "pow 2.25 1.5, 3, 3.375",
    "pow 16 -0.75, 2, 0.125",
    "cbrt -15.625, 1, -2.5",
    "log10 1e25, 1, 25",
    "pow 9 -0.5, 4, 0.33333333",
  })
  void tiesAndFractionsRoundAsTheModeSays(String call, int precision, BigDecimal value) {
    for (RoundingMode mode : Functions.ROUNDING_MODES) {
      MathContext context = new MathContext(precision, mode);
      assertValue(value.round(context), call(call, context));
    }
    MathContext exactly = new MathContext(precision, RoundingMode.UNNECESSARY);
    assertThrows(ArithmeticException.class, () -> call(call, exactly));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log 0 | log is defined only for numbers above 0, not for 0",
        "log10 -2 | numbers above 0, not for -2",
        "log1p -1 | numbers above -1",
        "asin 1&1e-100 | numbers from -1 to 1, not for about 1.000",
        "acos -1.5 | numbers from -1 to 1",
        "pow -8 0.5 | bases that are not negative",
        "pow 0 -0.5 | bases other than 0",
        "exp 1000000001 | exp(1e9)",
        "exp -1e400000000 | exp(-1e9)",
        "expm1 1e10 | exp(1e9)",
        "sinh -1e10 | exp(1e9)",
        "cosh 1e10 | exp(1e9)",
        "pow 2 1e30&0.5 | exp(1e9)",
        "pow 4 1e30&0.5 | too large or too small",
        "sin 1e10000 | angles below 1e10000",
        "tan -1e400000000 | angles below 1e10000",
        "log 1e500000000 | below 1e500000000",
        "atan2 1 9e-500000001 | from 1e-500000000",
        "log 1&1e-20000 | at most 20,000 digits",
      })
  void refusalsNameTheCause(String call, String message) {
    assertRefused(message, call, FIVE_DIGITS);
  }

  @Test
  void thePrecisionHasALimit() {
    assertRefused("at most 10,000 digits", "exp 1", new MathContext(10_001));
  }

  private static void assertRefused(String message, String call, MathContext context) {
    String said = assertThrows(ArithmeticException.class, () -> call(call, context)).getMessage();
    assertTrue(said.contains(message), said);
  }

  private static void assertValue(BigDecimal expected, BigDecimal actual) {
    assertEquals(expected.stripTrailingZeros(), actual.stripTrailingZeros());
  }
}
