package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the annotation and its attributes cover. */
class AnnotationTest {
  @TempDir Path folder;

  @Test
  void reportsEveryMisplacedMarker() throws Exception {
    String members =
        """
        static Double unmarked() { return lit(1); } // error: put @NumericLiterals on the method
        static Double field = lit(1); // error: outside marked code
        @NumericLiterals(nested = false) static void shallow() {
          Double fine = lit(1);
          Supplier<Double> lambda = () -> lit(2); // error: outside marked code
          new Object() { Double local = lit(3); }; // error: outside marked code
        }
        static double twice(double x) { return 2 * x; }
        @NumericLiterals static void strays(Double x) {
          double stored = val(x); // error: is no real double
          Double narrowed = lit((int) val(x)); // error: is cast
          Double castToItself = lit((double) val(x) + 1); // error: is cast
          Double passed = lit(twice(val(x))); // error: passed on
          Double inside = lit(val(val(x) * 2)); // error: passed on
          boolean compared = (double) bits(x) > 0; // error: is cast
          boolean assigned = (stored = val(x)) > 0; // error: stored
          ToDoubleFunction<Object> reference = Literals::val; // error: method reference
        }
        """;
    assertErrors(Sample.unmarked(folder, members));
  }

  @Test
  void attributesApplyAndAreInherited() throws Exception {
    String members =
        """
        @NumericLiterals(only = Kind.FLOAT) static void floats(int n) {
          List<BigDecimal> all = List.of(lit(3 / 2 + 0.10), lit(0xFFFFFFFF), lit(n / 2 * 1.0), lit(1.0 / 8));
          show(all);
        }
        @NumericLiterals(only = Kind.INTEGER) static void integers() {
          List<BigDecimal> all = List.of(lit(3 / 2 + 0.10), lit(0.1 + 0.2));
          show(all);
        }
        @NumericLiterals(precision = 3, rounding = RoundingMode.DOWN) static class Money {
          static BigDecimal inherited() { return lit(2 / 3); }
          @NumericLiterals(precision = 5) static BigDecimal finer() { return lit(2 / 3); }
        }
        @NumericLiterals static Byte wraps(Byte x) { return lit(val(x) + 1); }
        @NumericLiterals(overflow = Overflow.THROW) static Object checked(Byte x) {
          try { return lit(val(x) + 1); } catch (ArithmeticException e) { return "overflow"; }
        }
        static class Units { @Suffix("k") static Long thousands(long n) { return n * 1000; } }
        @NumericLiterals(using = Units.class) static Long suffixed() { return lit(val("2k") + 1); }
        @NumericLiterals static Object local() {
          class Local { Supplier<Double> get = () -> new Object() { Double x = lit(3 / 2); }.x; }
          Supplier<Double> fromLambda = () -> new Object() { Double x = lit(1 / 4); }.x;
          return new Local().get.get() + fromLambda.get();
        }
        static void main() {
          floats(3); // shows [1.10, -1, 1.0, 0.125]
          integers(); // shows [1.6, 0.30000000000000004]
          show(Money.inherited(), Money.finer()); // shows 0.666 0.66666
          show(wraps((byte) 127), checked((byte) 127), suffixed(), local()); // shows -128 overflow 2001 1.75
        }
        """;
    assertShows(Sample.unmarked(folder, SHOW + members));
  }

  @Test
  void neitherANameNorAConstructorChangesAResult() throws Exception {
    String members =
        """
        static final int THREE = 3, TWO = 2;
        @NumericLiterals(only = Kind.FLOAT)
        static List<Double> halves(int n, int m) {
          return List.of(lit(n / 2), lit(n / m), lit(THREE / TWO), lit(Math.max(n, 1) / 2), lit(n / 2.0));
        }
        @NumericLiterals(precision = 5)
        static class Thirds {
          final BigDecimal field = lit(1 / 3), own;
          final Supplier<BigDecimal> later = () -> lit(1 / 3);
          @NumericLiterals(precision = 2) Thirds() { own = lit(1 / 3); }
        }
        static void main() {
          show(halves(3, 2)); // shows [1.0, 1.0, 1.0, 1.0, 1.5]
          Thirds thirds = new Thirds();
          show(thirds.field, thirds.later.get(), thirds.own); // shows 0.33333 0.33333 0.33
        }
        """;
    Expectations.assertShows(Sample.marked(folder, members + Expectations.SHOW));
  }

  @Test
  void checkValidatesGenericSitesForTheListedTypes() throws Exception {
    String members =
        """
        @NumericLiterals(check = {U8.class, Float.class})
        static <T> void any(T x) {
          x = lit(255);
          x = lit(256); // error: 256 does not fit U8
          x = lit(bits(x) & 1); // error: Float
        }
        @NumericLiterals(check = {U8.class, Float.class})
        static <T extends FixedInt<T>> T onlyWithinTheBound(T x) { return lit(bits(x) & 1); }
        @NumericLiterals(check = int.class)
        static <T> T primitive(T x) { return lit(1); } // error: check lists int
        @NumericLiterals(precision = -1)
        static BigDecimal negative() { return lit(1); } // error: precision = -1 is negative
        """;
    assertErrors(Sample.unmarked(folder, members));
  }
}
