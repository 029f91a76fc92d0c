package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertShows;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The FastMath of Hipparchus and of Commons Math is lifted as Math is. */
class FastMathTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"JAVAC,org.hipparchus", "ECLIPSE,org.hipparchus", "JAVAC,org.apache.commons.math3"})
  void functionsAndConstantsAreComputedInT(Compiler compiler, String library) throws Exception {
    String members =
        """
        static <T> T hypotenuse(T a, T b) { return lit(FastMath.sqrt(FastMath.pow(val(a), 2) + val(b) * val(b))); }
        static <T> T circle(T diameter) { return lit(val(diameter) * FastMath.PI); }
        static <T> T diagonal(T side) { return lit(val(side) * FastMath.sqrt(2)); }
        @NumericLiterals(precision = 30)
        static void precise() {
          BigDecimal pi = lit(FastMath.PI), e = lit(-FastMath.E); show(pi, e); // shows 3.14159265358979323846264338328 -2.71828182845904523536028747135
          BigDecimal golden = lit((1 + FastMath.sqrt(5)) / 2); show(golden); // shows 1.61803398874989484820458683436
          show(FastMath.abs(val(pi) - Math.PI) < 1e-29); // shows true
        }
        static void main() {
          precise();
          show(hypotenuse(3.0, 4.0), hypotenuse(3f, 4f)); // shows 5.0 5.0
          int differing = 0;
          for (Double x = 0.1; x < 50; x += 0.1) {
            Double lifted = lit(FastMath.cosh(val(x)));
            differing += lifted == FastMath.cosh(x) ? 0 : 1;
          }
          show(differing); // shows 0
          show(circle(1.0), diagonal(1.0)); // shows 3.141592653589793 1.4142135623730951
          Long whole = lit(FastMath.max(3, 1) + FastMath.abs(-4)); show(whole); // shows 7
          BigDecimal plain = lit(val(FastMath.sqrt(1 / 2)) + FastMath.max(1 / 2, 0)); show(plain.doubleValue()); // shows 0.5
        }
        """;
    String source =
        Sample.markedClass(SHOW + members)
            .replaceFirst("import ", "import " + library + ".util.FastMath; import ");
    assertShows(new Sample(folder).write(source).compile(compiler, "-g"));
  }
}
