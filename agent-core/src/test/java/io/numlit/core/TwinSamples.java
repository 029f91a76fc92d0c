package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.core.numbers.WrappedDouble;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of twins share: a class with the given members, built with each compiler. */
abstract class TwinSamples {
  private static final String IMPORTS =
      "import org.hipparchus.fraction.BigFraction; import org.hipparchus.dfp.*;"
          + " import org.hipparchus.util.FastMath; import io.numlit.core.numbers.*;"
          + " import org.hipparchus.analysis.differentiation.Gradient; @NumericLiterals";

  @TempDir Path folder;

  /** A marked class with these members, whose {@code run} gives the text of all that is shown. */
  static Sample sample(Path folder, Compiler compiler, String members, String run)
      throws IOException {
    String source =
        Sample.markedClass(
            members
                + "\nstatic String shown = \"\"; static void show(Object value) {"
                + " shown += \" \" + (value instanceof Object[] a ? Arrays.deepToString(a) : value); }"
                + "\nstatic String run() throws Exception { "
                + run
                + "\nreturn shown.strip(); }");
    return new Sample(folder)
        .with(Sample.locationOf(WrappedDouble.class))
        .write(source.replaceFirst("@NumericLiterals", IMPORTS))
        .compile(compiler, "-g");
  }

  void assertShows(String expected, String members, String run) throws Exception {
    for (Compiler compiler : Compiler.values()) {
      assertEquals(
          expected,
          sample(folder.resolve(compiler.name()), compiler, members, run).run(),
          compiler.name());
    }
  }
}
