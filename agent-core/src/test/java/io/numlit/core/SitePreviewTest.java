package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.core.load.SitePreview;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A preview must show every part of the source that a site needs, or leave that to the scan. */
class SitePreviewTest {
  private static final String DEMO = "demo/Demo.class";
  private static final String HALF = "static BigDecimal half() { return lit(1 / 2); }\n";

  @TempDir Path folder;

  private static Optional<String> lines(byte[] classFile) {
    return SitePreview.of(classFile).map(preview -> preview.lines().toString());
  }

  @ParameterizedTest
  @EnumSource
  void showsMarkersAndBareLiteralsWhereverTheyAre(Compiler compiler) throws Exception {
    String members =
        """
        final List<BigDecimal> field = new ArrayList<>(List.of(lit(3 / 2)));
        static String idle() { return "none"; }
        static Supplier<U256> bare() { return () -> U256.of(1e30); }
        static boolean small(BigDecimal x) { return val(x) < 3 / 4; }
        static Object run() { return List.of(new Demo().field, bare().get(), small(half())).toString(); }
        """;
    Sample sample = Sample.marked(folder, compiler, HALF + members);

    assertEquals(Optional.of("{1, 2, 4, 5}"), lines(sample.classFiles().get(DEMO)));
    assertEquals("[[1.5], 1" + "0".repeat(30) + ", true]", sample.run());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static U256 bare() { return U256.of(1e30); }",
        HALF + "static class Inside {}",
        HALF + "static Object anonymous() { return new Object() {}; }",
        HALF + "@AnyNumber static double twice(double x) { return 2 * x; }"
      })
  void thereIsNoneWhereTheMarkersDoNotTellAll(String members) throws IOException {
    assertEquals(Optional.empty(), lines(Sample.marked(folder, members).classFiles().get(DEMO)));
  }

  @Test
  void thereIsNoneWithoutDebugInformation() throws IOException {
    for (String option : List.of("-g:source", "-g:lines")) {
      Sample sample = new Sample(folder).write(Sample.markedClass(HALF));
      sample.compile(Compiler.JAVAC, option);
      assertEquals(Optional.empty(), lines(sample.classFiles().get(DEMO)), option);
    }
  }
}
