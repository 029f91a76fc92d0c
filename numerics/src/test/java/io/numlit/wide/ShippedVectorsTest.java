package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedVectorsTest {
  @ParameterizedTest
  @ValueSource(strings = {"int-boringssl.tsv", "int-wasm.tsv", "int-geth.tsv", "int-ethtests.tsv"})
  void everyRowAtAShippedWidthHolds(String file) throws IOException {
    int rows =
        IntVectors.check(
            file, bits -> Types.SHIPPED.stream().filter(type -> type.bits() == bits).toList());
    assertTrue(rows > 0);
  }
}
