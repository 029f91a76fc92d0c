package io.numlit.core.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.core.Diagnostic;
import io.numlit.core.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** So many sources that several compilers read them, on a machine with more than one core. */
class LargeModuleTest {
  private static final int CLASSES = 401;

  /** Each takes a constant from the far end of the module, and one that all of them share. */
  private static final String LINK =
      """
      package a; import static io.numlit.Literals.*; import java.math.BigDecimal;
      @io.numlit.NumericLiterals public class C%03d implements java.util.concurrent.Callable<Object> {
        static final int NUMBER = %1$d;
        public BigDecimal call() { return lit(C%03d.NUMBER + 0.10000000000000000001); }
        Object whole() { return io.numlit.wide.U256.of(Shared.%s); }
      }
      """;

  @TempDir Path root;
  private ProjectOnDisk project;

  @BeforeEach
  void writeModule() throws IOException {
    project = new ProjectOnDisk(root);
    project.writeFile(
        "a/Shared.java",
        "package a; class Shared { static final double EXACT = 1e3, LOST = 1e3 + 1e-20; }");
    for (int i = 0; i < CLASSES; i++) {
      writeLink(i, "EXACT");
    }
  }

  @Test
  void everyClassGetsItsOwnLiterals() throws Exception {
    Outcome outcome = project.compile().rewrite(Map.of());

    assertEquals(List.of(), outcome.errors());
    for (int i = 0; i < CLASSES; i++) {
      assertEquals(farEnd(i) + ".10000000000000000001", project.valueOf("a.C%03d".formatted(i)));
    }
  }

  @Test
  void errorsAtBothEndsComeInOrder() throws IOException {
    writeLink(0, "LOST");
    writeLink(CLASSES - 1, "LOST");

    Outcome outcome = project.compile().rewrite(Map.of());

    assertEquals(
        List.of("C000.java", "C400.java"),
        outcome.errors().stream().map(Diagnostic::file).toList());
  }

  private void writeLink(int number, String sharedConstant) throws IOException {
    project.writeFile(
        "a/C%03d.java".formatted(number), LINK.formatted(number, farEnd(number), sharedConstant));
  }

  private static int farEnd(int number) {
    return CLASSES - 1 - number;
  }
}
