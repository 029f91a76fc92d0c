package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.classes.ClassFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.tree.ClassNode;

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
  void conditionalSitesShareTheirVariables() throws Exception {
    String statements =
        IntStream.range(0, 1000)
            .mapToObj(n -> "sum = lit(val(sum) + (yes ? x : y) + " + n + ");\n")
            .collect(Collectors.joining());
    String members =
        "static Object run() { boolean yes = true; int x = 1, y = 2; Long sum = 0L; %s return sum; }";
    Sample sample = Sample.marked(folder, members.formatted(statements));
    Outcome outcome = sample.rewrite();
    assertEquals(1000 * 1001 / 2L, sample.run(outcome));
    ClassNode rewritten = ClassFiles.parse(outcome.rewritten().get("demo/Demo.class"), 0);
    assertTrue(rewritten.methods.stream().allMatch(method -> method.maxLocals < 10));
  }

  @Test
  void sitesThatShareVariablesDoNotDisturbEachOther() throws Exception {
    String members =
        """
        static boolean yes = true;
        static int failing() { throw new IllegalStateException(); }
        static <T> T same(T x) { return x; }
        static <T> T either(T x, int n) {
          try { Float f = 1f, g = lit((yes ? val(f) : 2) + failing()); } catch (IllegalStateException e) {}
          return lit((yes ? n / 2 : val(x)) + val(x));
        }
        static void main() {
          int a = 1, b = 2, c = 4;
          Double nested = lit((yes ? a : b) / 8 + val(Demo.<Double>same(lit((yes ? c : a) * (yes ? b : c))))); show(nested); // shows 8.125
          show(either(BigDecimal.ONE, 1)); // shows 1.5
        }
        """;
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @Test
  void aLargeMethodWithManyVariables() throws Exception {
    String statements =
        IntStream.range(0, 1200)
            .mapToObj(n -> "double v%d = yes ? 1 : 0;\n".formatted(n))
            .collect(Collectors.joining());
    String members =
        "static Object run() { boolean yes = true; %s Double half = lit(v1199 / 2); return half; }";
    assertEquals(0.5, Sample.marked(folder, members.formatted(statements)).run());
  }

  @Test
  void aMethodThatOutgrowsTheClassFileIsAnError() throws Exception {
    String statements = "d = lit(yes ? x : y);\n".repeat(3000);
    String members = "static void big(boolean yes, int x, int y) { Double d; %s }";
    List<String> errors = Sample.marked(folder, members.formatted(statements)).errors();
    assertTrue(errors.size() == 1 && errors.get(0).contains("too large"), errors::toString);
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
