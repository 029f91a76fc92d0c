package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.Instructions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Markers wherever Java allows a call. Most literals here fold to the same constant, so that only
 * the order of compilation tells them apart.
 */
class PlacesTest {
  private static final String D = "static boolean d(BigDecimal x) { return show(x); }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void severalOnOneLine(Compiler compiler) throws Exception {
    String members =
        """
        static BigDecimal pair(BigDecimal a, BigDecimal b) { d(a); return b; }
        static void over(Double x) { d(lit(3 / 2)); } static void over(Long x) { d(lit(5 / 4)); }
        static void main() {
          d(pair(lit(3 / 2), pair(lit(5 / 4), lit(1)))); // shows 1.25 | 1.5 | 1
          d(lit(val(pair(lit(3 / 2), lit(5 / 4))) + 1)); // shows 1.5 | 2.25
          int i = 0; for (d(lit(3 / 2)); d(lit(5 / 4)) && i++ < 1; d(lit(7 / 4))) d(lit(9 / 8)); // shows 1.5 | 1.25 | 1.125 | 1.75 | 1.25
          i = 0; while (d(lit(3 / 2)) && i++ < 1) for (int j = 0; j < 1 && d(lit(1)); j++) d(lit(5 / 4)); // shows 1.5 | 1 | 1.25 | 1.5
          do d(lit(3 / 2)); while (!d(lit(5 / 4))); // shows 1.5 | 1.25
          Runnable a = () -> { Runnable b = () -> d(lit(3 / 2)); b.run(); d(lit(5 / 4)); }, c = () -> d(lit(1)); a.run(); c.run(); // shows 1.5 | 1.25 | 1
          new Object() { void m() { d(lit(3 / 2)); } }.m(); new Object() { void m() { d(lit(5 / 4)); } }.m(); // shows 1.5 | 1.25
          over(0.0); over(0L); // shows 1.5 | 1.25
          if (false) d(lit(3 / 2)); else d(lit(5 / 4)); // shows 1.25
          switch ("b") { case "b": d(lit(3 / 2)); case "a": d(lit(5 / 4)); default: d(lit(1)); } // shows 1.5 | 1.25 | 1
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + D + members));
  }

  @ParameterizedTest
  @EnumSource
  void besideConstructorsAndInitializersThatHaveNone(Compiler compiler) throws Exception {
    String members =
        """
        static class Base { Base(Object any) {} }
        static class Idle extends Base {
          final int boxed = new Integer(3);
          final List<String> names = new
              ArrayList<>(), more = new ArrayList<>(
                  List.of("a"));
          final Object anonymous = new Object() {};
          Idle() { this(1); names.add("b"); }
          Idle(int size) { super(size); new Object() {}; }
          void m() { new Object() { void n() { d(lit(3 / 2)); } }.n(); }
        }
        enum Kind { newer(1), older(2) { }; Kind(int n) {} BigDecimal m() { return lit(5 / 4); } }
        record Pair(int a) { Pair { a++; } BigDecimal m() { return lit(7 / 4); } }
        static class Shared { Object o = new ArrayList<BigDecimal>(List.of(lit(3 / 2))); BigDecimal m() { return lit(5 / 4); }
          Shared() { show(BigDecimal.ONE.add(BigDecimal.ONE), o); }
        }
        static class Bare {
          final Object bare = new ArrayList<>(List.of(U256.of(1e30)));
          BigDecimal m() { return lit(9 / 8); }
        }
        static void main() {
          new Idle().m(); // shows 1.5
          show(Kind.newer.m(), new Pair(1).m()); // shows 1.25 1.75
          d(new Shared().m()); // shows 2 [1.5] | 1.25
          show(new Bare().bare, new Bare().m()); // shows [1000000000000000000000000000000] 1.125
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + D + members));
  }

  @ParameterizedTest
  @EnumSource
  void inFinallyBlocksAndDeadCode(Compiler compiler) throws Exception {
    String members =
        """
        static final boolean DEBUG = false;
        static <T> T exits(int n, T like) {
          for (;; n--) {
            try {
              if (n == 3) continue;
              if (n == 2) return lit(3 / 2);
              if (n == 1) throw new IllegalStateException();
              break;
            } catch (IllegalStateException e) {
              return lit(5 / 4);
            } finally {
              try { Supplier<T> s = () -> lit(7 / 4); show(s.get()); }
              finally { d(lit(9 / 8)); }
            }
          }
          return lit(1);
        }
        static void main() {
          show(exits(3, 0f)); // shows 1.75 | 1.125 | 1.75 | 1.125 | 1.5
          show(exits(1, 0f)); show(exits(0, 0f)); // shows 1.75 | 1.125 | 1.25 | 1.75 | 1.125 | 1.0
          oneLine();
          if (DEBUG && d(lit(3 / 2))) d(lit(7 / 4));
          if (!DEBUG) return;
          d(lit(9 / 8));
        }
        static void oneLine() {
          try { d(lit(3 / 2)); } finally { d(lit(5 / 4)); } // shows 1.5 | 1.25
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + D + members));
  }

  @Test
  void whatCannotBeToldApartIsNeverGuessed() throws Exception {
    String members =
        """
        static boolean b; static void main() {
          while (b || d(lit(7 / 4)) && false) d(lit(9 / 8)); // error: put them in statements on separate lines
        }
        """;
    Expectations.assertErrors(Sample.marked(folder, SHOW + D + members));
  }

  @ParameterizedTest
  @EnumSource
  void inEveryKindOfDeclaration(Compiler compiler) throws Exception {
    String members =
        """
        static final BigDecimal FIRST = lit(3 / 2), SECOND = lit(5 / 4);
        static BigDecimal third; static { third = lit(7 / 4); }
        BigDecimal field = lit(3 / 2); Demo() { this(lit(5 / 4)); } Demo(BigDecimal x) { d(x); d(field); d(lit(1)); }
        enum Rate { LOW(lit(3 / 2)), HIGH(lit(5 / 4)) { BigDecimal twice() { return lit(val(value) * 2); } };
          final BigDecimal value; Rate(BigDecimal value) { this.value = value; } BigDecimal twice() { return null; } }
        record Price(BigDecimal amount) {
          static final Price UNIT = new Price(lit(1.00));
          Price { amount = lit(val(amount) * 1.0); }
        }
        interface Taxed { BigDecimal RATE = lit(0.20); default BigDecimal gross() { return lit(1 + val(RATE)); }
          static BigDecimal none() { return lit(0.0); } }
        static class Own { static int lit(int n) { return n; } static int val(int n) { return n; }
          static void use() { show(lit(3 / 2), val(3 / 2) > 1, Literals.<Double>lit(val(3 / 2) + 3 / 2)); } }
        static void main() {
          show(FIRST, SECOND, third); // shows 1.5 1.25 1.75
          new Demo(); // shows 1.25 | 1.5 | 1
          show(Rate.LOW.value, Rate.HIGH.twice(), Price.UNIT); // shows 1.5 2.50 Price[amount=1.000]
          show(new Taxed() {}.gross(), Taxed.none()); // shows 1.20 0.0
          Own.use(); // shows 1 false 2.5
          class Local { BigDecimal x = lit(3 / 2); class Deeper { BigDecimal y = lit(5 / 4); } }
          show(new Local().x, new Local().new Deeper().y); // shows 1.5 1.25
          BigDecimal chosen = switch (Rate.LOW) { case HIGH -> lit(3 / 2); case LOW -> lit(5 / 4); };
          d(chosen); // shows 1.25
          d(Literals
              .lit
              (3
                /
              2
              )); // shows 1.5
          show(val(chosen)
              >
              3
              / 2); // shows false
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + D + members));
  }

  @Test
  void stackTracesKeepTheirLines() throws Exception {
    String members =
        """
        static int failing() { throw new IllegalStateException(); }
        static int lineOf(Runnable code) {
          try { code.run(); return 0; } catch (RuntimeException e) {
            return Arrays.stream(e.getStackTrace()).filter(f -> f.getMethodName().startsWith("lambda$main")).findFirst().get().getLineNumber();
          }
        }
        static void main() {
          Long zero = 0L;
          show(lineOf(() -> {
            Long x = lit(1 / val(zero));
          })); // shows 10
          show(lineOf(() -> {
            Long x = lit(3
                + 2 * val(zero)
                + failing());
          })); // shows 15
        }
        """;
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @Test
  void everyLineKeepsAnInstructionForItsBreakpoint() throws Exception {
    Sample sample =
        Sample.marked(
            folder,
            """
            static Double sum(Double x) {
              return lit(1
                  + Math.sqrt(2)
                  + Math.sqrt(3)
                  + val(x));
            }
            """);
    byte[] before = sample.classFiles().get("demo/Demo.class");
    assertEquals(
        linesWithCode(before), linesWithCode(sample.rewrite().rewritten().get("demo/Demo.class")));
  }

  private static List<Integer> linesWithCode(byte[] classFile) {
    return ClassFiles.parse(classFile, 0).methods.stream()
        .flatMap(method -> Arrays.stream(method.instructions.toArray()))
        .filter(instruction -> instruction.getOpcode() >= 0)
        .map(Instructions::line)
        .distinct()
        .sorted()
        .toList();
  }
}
