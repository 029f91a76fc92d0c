package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A twin computes its constants and tables from their source. */
class TwinConstantsTest extends TwinSamples {
  @Test
  void constantsAreComputedFromTheirSource() throws Exception {
    assertShows(
        "1 / 3 0 3 / 10 13421773 / 134217728 1 / 7 2 / 7 [1 / 3, 0, 1 / 10] 3333333333333333 / 10000000000000000",
        """
        static final double THIRD = 1.0 / 3;
        static final double ROUNDED;
        static { ROUNDED = 1.0 / 3; }
        final double seventh = 1.0 / 7;
        private static final double[] TABLE = {THIRD, 0, 0.1};
        @AnyNumber static double third() { return THIRD; }
        @AnyNumber static double none() { return 1 / 2; }
        @AnyNumber static double local() { final double tenth = 0.1; return tenth + 0.2; }
        @AnyNumber static double single() { return 0.1f; }
        @AnyNumber double own() { return seventh; }
        @AnyNumber double qualified() { return this.seventh * 2; }
        @AnyNumber static double[] table() { return TABLE.clone(); }
        @AnyNumber static double field() { return ROUNDED; }
        """,
        """
        show(Literals.<BigFraction>lit(third()));
        show(Literals.<BigFraction>lit(none()));
        show(Literals.<BigFraction>lit(local()));
        show(Literals.<BigFraction>lit(single()));
        show(Literals.<BigFraction>lit(new Demo().own()));
        show(Literals.<BigFraction>lit(new Demo().qualified()));
        BigFraction[] table = lits(table());
        show(table);
        show(Literals.<BigFraction>lit(field()));
        """);
  }

  @Test
  void aConstantWithTheLineOfItsNeighbourIsRightOrRefused() throws Exception {
    String members =
        """
      static boolean yes(int n) { return true; }
      @AnyNumber static double crowded(double x) {
        if (x > 1.0 / 3 ? x > 9 : yes(
            1)) { x = 2; } x *= 0.3333333333333333;
        do { x += 1.0 / 3; } while (
            x < 0.3333333333333333);
        return x;
      }
      """;
    for (Compiler compiler : Compiler.values()) {
      Sample sample =
          sample(
              folder.resolve(compiler.name()),
              compiler,
              members,
              "show(val(BigFraction.ONE) * 0.3333333333333333 + 1.0 / 3 == crowded(1));");
      List<String> errors = sample.errors();
      assertTrue(
          errors.isEmpty() ? sample.run().equals("true") : errors.get(0).contains("which is which"),
          errors::toString);
    }
  }

  @Test
  void aTableThatMayChangeIsReadAsItIs() throws Exception {
    assertShows(
        "5 6 7 8 1 / 3",
        """
        private static final double[] STORED = {1.0 / 3};
        private static final double[] PASSED = {1.0 / 3};
        private static final double[][] SHARED = {{1.0 / 3}};
        private static final double[] NESTED = {1.0 / 3};
        private static final double[] READ = {1.0 / 3};
        static void set(double[] a, int value) { a[0] = value; }
        static class Inner { static void change() { NESTED[0] = 8; } }
        @AnyNumber static double first(double[] a) { return a[0]; }
        @AnyNumber static double pick(int i) {
          return i == 0 ? STORED[0] : i == 1 ? PASSED[0] : i == 2 ? SHARED[0][0] : i == 3 ? NESTED[0] : first(READ);
        }
        """,
        """
        STORED[0] = 5; set(PASSED, 6); SHARED.clone()[0][0] = 7; Inner.change();
        for (int i = 0; i < 5; i++) show(Literals.<BigFraction>lit(pick(i)));
        """);
  }

  @Test
  void aTableWhoseConstantsAreRoundedIsAWarning() throws Exception {
    String members =
        "private static final double[] MIXED = {Math.sqrt(2), 1.0 / 3};\n@AnyNumber static double third() { return MIXED[1]; }";
    String warnings = sample(folder, Compiler.JAVAC, members, "").rewrite().warnings().toString();
    assertTrue(
        warnings.startsWith("[Demo.java:2: all of the table Demo.MIXED has only the digits"),
        warnings);
  }
}
