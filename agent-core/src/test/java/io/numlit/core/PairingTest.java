package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Code that compilers drop, move or copy, with literals that Java folds to the same constant. */
class PairingTest {
  private static final String COMMON =
      SHOW
          + "static boolean d(Double x) { return show(x); } static final boolean DEBUG = false;"
          + " static boolean yes = true;\n";

  @TempDir Path folder;

  private Sample sample(Compiler compiler, String members) throws Exception {
    return Sample.marked(folder, compiler, COMMON + members);
  }

  @ParameterizedTest
  @EnumSource
  void loopsAfterAGuard(Compiler compiler) throws Exception {
    String members =
        """
        static boolean below(Double a, Double b) { return a < b; }
        static Double plus(Double a, Double b) { return a + b; }
        static void table(Double x) {
          if (x == null) { return; }
          for (; below(x, lit(1 / 2)); x = plus(x, lit(1 / 8))) show(x);
        }
        static Double halved(Double x, int rounds) {
          if (x == null) { return null; }
          while (rounds-- > 0) {
            while (val(x) > 1) {
              x = lit(val(x) / 2);
            }
          }
          return x;
        }
        static void main() {
          table(0.0); // shows 0.0 | 0.125 | 0.25 | 0.375
          show(halved(3.0, 2)); // shows 0.75
        }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void deadCodeBesideCopiesOfAFinallyBlock(Compiler compiler) throws Exception {
    String members =
        """
        static void main() {
          try { show(); if (DEBUG && yes) d(lit(1 / 2)); } finally { d(lit(1 / 4)); } // shows  | 0.25
          try { d(lit(1 / 2)); } finally { try { d(lit(1 / 4)); } finally { d(lit(1 / 8)); } } // shows 0.5 | 0.25 | 0.125
          if (yes && false) d(lit(1 / 2)); else d(lit(1 / 4)); // shows 0.25
          try { } catch (RuntimeException e) { d(lit(1 / 2)); } finally { d(lit(1 / 8)); } // shows 0.125
          if (DEBUG) { Runnable never = () -> d(lit(1 / 2)); }
        }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void armsThatCannotRun(Compiler compiler) throws Exception {
    String members =
        """
        final int limit = 3; final boolean off = false;
        void main2() {
          d(lit(DEBUG && yes ? 1 / 2 : 1 / 4)); d(lit((yes || !DEBUG ? 1 : 3) / 2)); // shows 0.25 | 0.5
          d(lit(this.limit > 2 ? 1 / 2 : 1 / 4)); d(lit(this.off ? 1 / 2 : 1 / 4)); // shows 0.5 | 0.25
          d(lit(yes & DEBUG ? 1 / 2 : yes ? 1 / 4 : 1 / 8)); // shows 0.25
          d(lit(switch (limit) { case 0 -> 1 / 2; default -> { if (!DEBUG) yield 1 / 4; yield 1 / 8; } })); // shows 0.25
          d(lit(val(DEBUG && yes ? 1 / 2 : 5 / 4) / 2)); // shows 0.5
        }
        static void main() { new Demo().main2(); }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void sitesThatCannotRunBesideCopiesOfOthers(Compiler compiler) throws Exception {
    String members =
        """
        final boolean off = false;
        static void either(int way) {
          try { if (way == 0) return; if (way == 1) throw new Error(); show(); }
          catch (Error e) { show("caught"); }
          finally { yes = (new Demo().off && d(lit(1 / 2))) || d(lit(1 / 4)); }
        }
        static void loop() {
          try { show(); } catch (Error e) { show("caught"); }
          finally { for (d(lit(1 / 2)); new Demo().off && d(lit(1 / 4)); d(lit(1 / 8))) {} }
        }
        static void neither() {
          do {
            assert !DEBUG | yes : d(lit(1 / 2));
          } while (new Demo().off && d(lit(1 / 4)));
        }
        static void main() {
          either(0); either(1); either(2); // shows 0.25 | caught | 0.25 |  | 0.25
          loop(); neither(); // shows  | 0.5
        }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void aFloatThatIsChosenStaysAFloat(Compiler compiler) throws Exception {
    String members =
        """
        static void b(BigDecimal x) { show(x); }
        @NumericLiterals(only = Kind.INTEGER)
        static void integersOnly(float f, float g) { b(lit(val(BigDecimal.ONE) * (yes ? f : g))); b(lit(1.0 * 0 + val(yes ? f : g))); }
        static void main() {
          float f = 0.1f, g = 0.7f; int n = 16777217; double wide = 2;
          b(lit(val(yes ? f : g))); b(lit(val(!yes ? f : 0.3f) * 2)); // shows 0.1 | 0.6
          b(lit(val(switch (n) { case 0 -> f; default -> yes ? g : 1; }))); // shows 0.7
          b(lit(val(switch (n) { default -> 0.3f; }))); // shows 0.3
          // Java gives this switch the type of the parameter, so its int is not rounded.
          b(lit(val(switch (n) { case 0 -> f; default -> n; }) - 16777000)); // shows 217
          long large = (1L << 60) + (1L << 36) + 1;
          d(lit(val(yes ? large : f) - 0x1p60)); d(lit(val(yes ? 16777217 : f))); // shows 1.37438953472E11 | 1.6777216E7
          b(lit(yes ? val(yes ? f : g) + 1 : 2)); b(lit(val(yes ? n : f) - 16777000)); // shows 1.1 | 216
          b(lit(val(yes ? f : wide))); // shows 0.10000000149011612
          show(val(new BigDecimal("0.1")) == val(yes ? f : g)); // shows true
          integersOnly(f, g); // shows 0.1 | 0.1
        }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void theShiftThatJavacDoesNotFold(Compiler compiler) throws Exception {
    String members =
        """
        static void u(U256 x) { show(x); }
        static void main() {
          u(lit((8L >>> 1L) + (1L << 64))); u(lit(bits(-1L >>> 60L) + 1)); // shows 18446744073709551620 | 16
          if (8L >>> 1L > 9) d(lit(1 / 2)); else d(lit(1 / 4)); // shows 0.25
          d(lit(8L >>> 1L == 4 ? 1 / 2 : 1 / 4)); // shows 0.5
        }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void comparisonsWhoseResultIsNotNeeded(Compiler compiler) throws Exception {
    String members =
        """
        static Double one() { show("evaluated"); return 1.0; }
        static void main() {
          if (val(one()) > 0.5 && DEBUG) show("large"); // shows evaluated
          if (Math.abs(val(one()) - one()) > 0.5 || !DEBUG) d(lit(1 / 2)); // shows evaluated | evaluated | 0.5
          Double x = 0.3; show((val(x) > 1 / 2 || !DEBUG) && val(x) > 1 / 4); // shows true
          Long n = 7L; boolean unused = 5 / bits(n) % 2 == 0;
          if ((yes ? val(one()) : 2) > 1) {} // shows evaluated
        }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void sitesThatGetTheLineOfTheirNeighbour(Compiler compiler) throws Exception {
    String members =
        """
        static void main() {
          if (d(lit(1 / 2)) ? d(lit(1 / 4)) : show(
              1)) { yes = true; } d(lit(1 / 8)); // shows 0.5 | 0.25 | 0.125
        }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void masksThatJavaFoldsToZero(Compiler compiler) throws Exception {
    String members =
        """
        static void u(U256 x) { show(x.bitLength()); }
        static void main() {
          U256 x = U256.MAX, one = U256.ONE;
          u(lit(bits(x) & (1L << 128) - 1)); u(lit((1L << 64) - 1 & bits(x) >> 200)); // shows 128 | 56
          u(lit(bits(one) | (1L << 128) - 1)); u(lit((1L << 64) - 1 ^ bits(one) + 1)); // shows 128 | 64
          u(lit(bits(one) | 4 | (1L << 64) - 1)); // shows 64
          show((bits(x) & (1L << 64) - 1) == 0); // shows false
        }
        """;
    assertShows(sample(compiler, members));
  }

  @Test
  void aSourceThatIsNewerThanItsClassMustFitExactlyAndIsPointedOut() throws Exception {
    String members = "static void main() {\nd(lit(1 / 4));\nd(lit(1 / 8));\n}";
    Sample sample = sample(Compiler.JAVAC, members);
    assertEquals(List.of(), sample.rewrite().warnings());

    FileTime later = FileTime.from(Instant.now().plusSeconds(60));
    Files.setLastModifiedTime(sample.sourceFile(), later);
    Outcome touched = sample.rewrite();
    assertEquals(List.of("0.25", "0.125"), sample.run(touched));
    assertEquals(1, touched.warnings().size());
    assertTrue(touched.warnings().get(0).toString().contains("newer than its class file"));

    sample.write(Sample.markedClass(COMMON + members.replace("{", "{\nd(lit(1 / 2));")));
    Files.setLastModifiedTime(sample.sourceFile(), later);
    assertEquals(1, sample.errors().size());
    assertTrue(sample.errors().get(0).endsWith("changed since it was compiled; recompile"));
  }

  @Test
  void anOperandThatTheEclipseCompilerDropsIsRefused() throws Exception {
    String members =
        """
        static void main() {}
        static U256 low(long n) { return lit(n & (1L << 128) - 1); } // error: drop the L
        static boolean even(U256 x, int n) { return (bits(x) + n++ & (1L << 64) - 1) == 0; } // error: drop the L
        static boolean both(U256 x) { return (bits(x) + bits(x) & (1L << 64) - 1) == 0; } // error: drop the L
        """;
    assertErrors(sample(Compiler.ECLIPSE, members));
  }

  @ParameterizedTest
  @EnumSource
  void anonymousClassesInOneStatement(Compiler compiler) throws Exception {
    String members =
        """
        static void two(Supplier<Object> a, Object b) { a.get(); }
        static void main() {
          two(() -> new Object() { { d(lit(1 / 2)); } }, new Object() { { d(lit(1 / 4)); } }); // shows 0.25 | 0.5
          two(() -> new Object() { Object o = new Object() { { d(lit(1 / 2)); } }; }, new Object() { Object o = new Object() { { d(lit(1 / 4)); } }; }); // shows 0.25 | 0.5
          if (DEBUG) new Object() { { d(lit(1 / 2)); } }; new Object() { { d(lit(1 / 8)); } }; // shows 0.125
          Rate.values(); // shows 0.5 | 0.25
        }
        enum Rate { HALF { { d(lit(1 / 2)); } }, QUARTER { { d(lit(1 / 4)); } } }
        """;
    assertShows(sample(compiler, members));
  }

  @ParameterizedTest
  @EnumSource
  void constructorsOnOneLine(Compiler compiler) throws Exception {
    String members =
        """
        class Inner { Inner() { d(lit(1 / 2)); } Inner(Demo other) { d(lit(1 / 4)); } }
        static void main() {
          Demo demo = new Demo(); demo.new Inner(); demo.new Inner(demo); // shows 0.5 | 0.25
          int n = SHOWN.size();
          class Local { Local() { d(lit(1 / 2)); show(n); } Local(int m) { d(lit(1 / 4)); } Local(String s) { d(lit(1 / 8)); } }
          new Local(); new Local(1); new Local(""); // shows 0.5 | 2 | 0.25 | 0.125
        }
        """;
    assertShows(sample(compiler, members));
  }

  @Test
  void casesWithPatternsThatFallThrough() throws Exception {
    assumeTrue(Runtime.version().feature() >= 22, "unnamed patterns need Java 22");
    String members =
        """
        record Box(Object content) {}
        static void from(Object o) {
          switch (o) { case Box(String _): d(lit(1 / 2)); case Box(Integer _): d(lit(1 / 4)); default: d(lit(1 / 8)); }
        }
        static void main() {
          from(new Box("")); // shows 0.5 | 0.25 | 0.125
          from(new Box(1)); from(""); // shows 0.25 | 0.125 | 0.125
        }
        """;
    assertShows(sample(Compiler.JAVAC, members));
  }
}
