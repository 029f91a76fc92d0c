package io.numlit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralTest {
  @ParameterizedTest
  @CsvSource({
    "1., 1, ''",
    "1.e5, 1E+5, ''",
    "1__0, 10, ''",
    "09.5, 9.5, ''",
    "0X1.P3, 8, ''",
    "0x.8p1, 1, ''",
    "0B1, 1, ''",
    "0o17, 15, ''",
    "+.50, 0.50, ''",
    "-0x1p-2, -0.25, ''",
    "3/8, 0.375, ''",
    "10e100, 1.0E+101, ''",
    "200ms, 200, ms",
    "2.5_km, 2.5, km",
    "10.2 µs, 10.2, µs",
    "1eV, 1, eV",
    "0oz, 0, oz",
    "5%, 5, %",
    "0xff_da, 65498, ''",
    "0xff da, 255, da",
    "0xff_days, 255, days",
    "9.8_si[m/s^2], 9.8, si"
  })
  void readsEverySpelling(String text, String value, String suffix) {
    Literal literal = Literal.parse(text);
    assertEquals(new BigDecimal(value), literal.toBigDecimal());
    assertEquals(suffix, literal.suffix());
    assertEquals(text, literal.text());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "-, 1",
    "., 1",
    "_1, 0",
    "1_, 2",
    "1..2, 2",
    "1e+, 3",
    "0x, 2",
    "0b12, 3",
    "0xffkm, 4",
    "1/0, 2",
    "1.5/2, 3",
    "1/2e3, 3",
    "1 2, 1",
    "1m[s, 4",
    "' 1-', 2",
    "NaN, 0",
    "٣, 0"
  })
  void namesThePositionOfAMistake(String text, int index) {
    String message =
        assertThrows(NumberFormatException.class, () -> Literal.parse(text)).getMessage();
    assertTrue(message.endsWith("at index " + index), message);
  }

  @Test
  void shortDecimalsRoundAsTheJdkDoes() {
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      long digits = (random.nextLong() >>> (9 + random.nextInt(4) * random.nextInt(18))) + 1;
      String text = (random.nextBoolean() ? "-" : "") + digits + "e" + (random.nextInt(51) - 25);
      assertEquals(Double.parseDouble(text), Literal.parse(text).toDouble(), text);
    }
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    String digits = "7".repeat(100_000);
    assertEquals(digits, Literal.parse(digits).toBigIntegerExact().toString());
    assertThrows(NumberFormatException.class, () -> Literal.parse(digits + "7"));
    for (String text :
        List.of("1e1000000", "1e-1000001", "0x1p9999999", "1e99999999999999999999")) {
      assertThrows(ArithmeticException.class, () -> Literal.parse(text).toBigDecimal());
      assertThrows(ArithmeticException.class, () -> Literal.parse(text).toBigIntegerExact());
    }
  }

  @Test
  void anyTextIsReadOrRefusedAsANumber() {
    Random random = new Random(3);
    for (int i = 0; i < 50_000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(1 + random.nextInt(8), 0, 20)
          .forEach(index -> text.append("000119.eE+-_/xbp [f]".charAt(index)));
      Double parsed;
      try {
        parsed = NumericType.of(Double.class).parse(text);
      } catch (NumberFormatException refused) {
        continue;
      }
      if (text.toString().matches("[-+.\\deE]+")) {
        assertEquals(Double.valueOf(text.toString()), parsed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"float-text.tsv", "float-text-wasm.tsv"})
  void roundsAsThePublicVectorsDo(String file) throws IOException {
    String folder = System.getProperty("numlit.vectors", "");
    assumeFalse(folder.isEmpty(), "numlit.vectors is not set");
    for (String row : Files.readAllLines(Path.of(folder, file))) {
      String[] columns = row.split("\t", -1);
      if (!row.startsWith("#") && !columns[1].equals("-")) {
        assertParses(
            Float.class,
            columns[0],
            Float.intBitsToFloat(Integer.parseUnsignedInt(columns[1], 16)));
      }
      if (!row.startsWith("#") && !columns[2].equals("-")) {
        assertParses(
            Double.class,
            columns[0],
            Double.longBitsToDouble(Long.parseUnsignedLong(columns[2], 16)));
      }
    }
  }

  private static void assertParses(Class<?> type, String text, Number expected) {
    if (Double.isInfinite(expected.doubleValue())) {
      assertThrows(NumberFormatException.class, () -> NumericType.of(type).parse(text), text);
    } else {
      assertEquals(expected, NumericType.of(type).parse(text), text);
    }
  }

  @Test
  void builtInTypesSurviveSerialization() throws Exception {
    List<NumericType<?>> types =
        List.of(
            NumericType.of(Long.class),
            NumericType.decimal(MathContext.DECIMAL32),
            NumericType.of(Duration.class));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(types);
    }
    assertEquals(
        types, new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  @Test
  void aMarkerThatIsCalledSaysHowToBuild() {
    String message = assertThrows(LiteralException.class, () -> Literals.lit(1)).getMessage();
    assertTrue(
        message.startsWith("LiteralTest.java:") && message.contains("numlit-maven-plugin"),
        message);
  }
}
