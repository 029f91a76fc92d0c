package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Very large methods and expressions work, or are refused at a stated limit. */
class LimitsTest {
  @TempDir Path folder;

  @Test
  void aMethodWithTwoThousandLiterals() throws Exception {
    String statements =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(n -> "all.add(lit(" + n + " / 2000));")
            .collect(Collectors.joining());
    String members =
        """
        static Object run() {
          List<BigDecimal> all = new ArrayList<>(); %s
          return all.stream().reduce(BigDecimal::add).get().stripTrailingZeros().toString();
        }
        """;
    assertEquals("1000.5", Sample.marked(folder, members.formatted(statements)).run());
  }

  @Test
  void expressionsUpToTheLimits() throws Exception {
    String members =
        """
        static <T> void all(T x, long n) {
          T operands = lit(val(x)%s), levels = lit(%sval(x)%s), constants = lit(0%s);
          show(operands, levels, constants);
        }
        static void main() { all(1.0, 1); all(BigDecimal.ONE, 1); } // shows 120.0 201.0 499.0 | 120 201 499
        """
            .formatted(
                " + n".repeat(119), "(1 + ".repeat(200), ")".repeat(200), " + 1".repeat(499));
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @Test
  void expressionsPastTheLimits() throws Exception {
    String wide = "(1" + " + 1".repeat(100) + ")";
    String members =
        """
        static Double operands(Double x) { return lit(0%s); } // error: 300 run-time operands, and the limit is 120
        static Double levels() { return lit(0%s); } // error: 601 levels, and the limit is 500
        static Double nodes() { return lit(0%s); } // error: and the limit is 2,000
        static Double text() { return lit(0.%s); } // error: bytes of text
        """
            .formatted(
                " + val(x)".repeat(300),
                " + 1".repeat(600),
                (" * " + wide).repeat(11),
                "1".repeat(70_000));
    assertErrors(Sample.marked(folder, members));
  }
}
