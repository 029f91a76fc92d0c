package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sample of the public float vectors, through compiled lit(...) calls. */
class FloatVectorsTest {
  private static final Pattern DECIMAL = Pattern.compile("[0-9.]+([eE][+-]?[0-9]{1,3})?");
  private static final Pattern HEX = Pattern.compile("[+-]?0x[0-9a-fA-F.]+[pP][+-]?[0-9]+");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"float-text.tsv, 17", "float-text-wasm.tsv, 1"})
  void roundsOnceFromTheSourceText(String file, int stride) throws Exception {
    String vectors = System.getProperty("numlit.vectors", "");
    assumeFalse(vectors.isBlank(), "numlit.vectors is not set");
    List<String[]> rows =
        Files.readAllLines(Path.of(vectors, file)).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\t", -1))
            .toList();
    StringBuilder finite = new StringBuilder();
    StringBuilder infinite = new StringBuilder();
    List<Object> expected = new ArrayList<>();
    for (int i = 0; i < rows.size(); i += stride) {
      String[] row = rows.get(i);
      for (String type : List.of("Float", "Double")) {
        String bits = row[type.equals("Float") ? 1 : 2];
        if (bits.equals("-")) {
          continue;
        }
        Number value = decode(bits);
        String statement = "all.add(Literals.<%s>lit(%s));".formatted(type, asJava(row[0]));
        if (Double.isInfinite(value.doubleValue())) {
          infinite.append(statement).append(" // error: ").append(type).append('\n');
        } else {
          finite.append(statement).append('\n');
          expected.add(value);
        }
      }
    }
    assertTrue(expected.size() > 100);
    assertEquals(expected, Sample.marked(folder, method(finite)).run());
    if (!infinite.isEmpty()) {
      Expectations.assertErrors(Sample.marked(folder, method(infinite)));
    }
  }

  private static Number decode(String bits) {
    if (bits.length() == 8) {
      return Float.intBitsToFloat(Integer.parseUnsignedInt(bits, 16));
    }
    return Double.longBitsToDouble(Long.parseUnsignedLong(bits, 16));
  }

  /** A double literal where javac accepts one, else a text literal. */
  private static String asJava(String text) {
    if (DECIMAL.matcher(text).matches() || HEX.matcher(text).matches()) {
      double value = Double.parseDouble(text);
      if (value != 0 && Double.isFinite(value)) {
        return text + "d";
      }
    }
    return '"' + text + '"';
  }

  private static String method(CharSequence statements) {
    return "static Object run() { List<Object> all = new ArrayList<>();\n"
        + statements
        + "return all; }";
  }
}
