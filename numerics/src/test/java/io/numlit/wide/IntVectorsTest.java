package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class IntVectorsTest {
  static final List<String> FILES =
      List.of("int-boringssl.tsv", "int-wasm.tsv", "int-geth.tsv", "int-ethtests.tsv");

  @ParameterizedTest
  @FieldSource("FILES")
  void everyRowAtAShippedWidthHolds(String file) throws IOException {
    int rows =
        IntVectors.check(
            file, bits -> Types.SHIPPED.stream().filter(type -> type.bits() == bits).toList());
    assertTrue(rows > 0);
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void everyRowHoldsAtARunTimeWidth(String file) throws IOException {
    assertEquals(IntVectors.rows(file).size(), IntVectors.check(file, Types::ofWidth));
  }
}
