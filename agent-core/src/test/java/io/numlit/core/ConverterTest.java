package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The project's own converters run during the build. */
class ConverterTest {
  @TempDir Path folder;

  @Test
  void theirRefusalsAndFailuresAreDiagnostics() throws Exception {
    String members =
        """
        record Port(int number) {
          @FromLiteral static Port of(long n) {
            if (n > 65535) throw new IllegalArgumentException("ports end at 65535");
            return new Port((int) n);
          }
        }
        record Broken() { @FromLiteral static Broken of(long n) { throw new AssertionError("oops"); } }
        record Endless() { @FromLiteral static Endless of(long n) { return of(n); } }
        record Unready() {
          static final int ZERO = Integer.parseInt("zero");
          @FromLiteral static Unready of(long n) { return new Unready(); }
        }
        record Share(BigDecimal part) { @FromLiteral Share {} }
        record Stuck() {
          @FromLiteral static Stuck of(long n) { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); return null; }
        }
        static void main() {
          Port fine = lit(8080);
          Share third = lit("1/3"); // error: add a converter that takes a Literal
          Port tooHigh = lit(70000); // error: ports end at 65535
          Broken broken = lit(1); // error: oops
          Endless endless = lit(1); // error: StackOverflowError
          Unready unready = lit(1); // error: Unready
          Stuck stuck = lit(1); // error: did not finish within
          Stuck again = lit(2); // error: hung before
          Byte afterwards = lit(128); // error: Byte
        }
        """;
    System.setProperty("numlit.converterTimeout", "3");
    try {
      assertErrors(Sample.marked(folder, members));
    } finally {
      System.clearProperty("numlit.converterTimeout");
    }
  }

  @Test
  void aConverterMayHaveMarkersItself() throws Exception {
    String members =
        """
        record Percent(BigDecimal share) {
          static final Percent ALL = lit(100);
          @FromLiteral static Percent of(BigDecimal n) {
            if (val(n) > 100) throw new IllegalArgumentException("over 100");
            return new Percent(lit(val(n) / 100));
          }
        }
        static void main() { Percent p = lit(12.5); show(p.share(), Percent.ALL.share()); } // shows 0.125 1
        """;
    assertShows(Sample.marked(folder, SHOW + members));
    String refused = "static Percent p = lit(101); // error: over 100\n";
    assertErrors(Sample.marked(folder, SHOW + members + refused));
  }
}
