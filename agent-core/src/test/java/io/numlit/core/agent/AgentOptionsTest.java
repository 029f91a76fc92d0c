package io.numlit.core.agent;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgentOptionsTest {
  /** These names and defaults are released: add to them, and never change one. */
  @Test
  void readsEveryOption(@TempDir Path a, @TempDir Path b) {
    assertEquals(
        new AgentOptions(List.of(), UTF_8, true, false, List.of()), AgentOptions.parse(""));
    assertEquals(
        new AgentOptions(List.of(a, b), ISO_8859_1, false, true, List.of("--release=17")),
        AgentOptions.parse(
            "sources="
                + a
                + File.pathSeparator
                + b
                + ",encoding=latin1,requireSource=false,explain,compilerArg=--release=17"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"source=src", "sources=nowhere", "encoding=", "requireSource=no"})
  void namesTheOptionItRefuses(String option) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> AgentOptions.parse("explain," + option))
            .getMessage();
    assertTrue(message.contains('"' + option + '"'), message);
  }
}
