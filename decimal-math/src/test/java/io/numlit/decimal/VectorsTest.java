package io.numlit.decimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class VectorsTest {
  /** A row is function, digits, two arguments (or one and a dash) and the half-even result. */
  @Test
  void everyRowIsMet() throws IOException {
    String folder = System.getProperty("numlit.vectors", "");
    assumeFalse(folder.isBlank(), "numlit.vectors is not set");
    List<String> rows =
        Files.readAllLines(Path.of(folder, "decimal-functions.tsv")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertFalse(rows.isEmpty());
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      String call = cells[0] + " " + cells[2] + (cells[3].equals("-") ? "" : " " + cells[3]);
      MathContext context = new MathContext(Integer.parseInt(cells[1]), RoundingMode.HALF_EVEN);
      assertEquals(
          new BigDecimal(cells[4]).stripTrailingZeros(),
          Functions.call(call, context).stripTrailingZeros(),
          row);
    }
  }
}
