package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever would narrow a T, or change the formula, is one error on its line. */
class TwinErrorsTest {
  private static final String HELPERS =
      "static double field; static double[] stored = {1}; static Object any; static Object[] objects;"
          + " static double other(double x) { return x; } static void fill(double[] a) {}"
          + " @AnyNumber static double marked(double x) { return x; }"
          + " @AnyNumber static double[] row(double[] a) { return a; }\n";

  /** Each line is a member, then what its error says. */
  private static final String CASES =
      """
      @AnyNumber static double call(double x) { return other(x); } // mark Demo.other with @AnyNumber
      @AnyNumber static double constant() { return other(0.5); } // mark Demo.other with @AnyNumber
      @AnyNumber static void array(double[] a) { fill(a); } // mark Demo.fill with @AnyNumber
      @AnyNumber static void sort(double[] a) { Arrays.sort(a); } // passed to Arrays.sort
      @AnyNumber static void store(double x) { field = x; } // stored in the field Demo.field
      @AnyNumber static void keep(double[] a) { stored = a; } // stored in the field Demo.stored
      @AnyNumber static void box(double x) { any = x; } // stored in the field Demo.any
      @AnyNumber static void element(double x) { stored[0] = x; } // stored in an array that is not one of T
      @AnyNumber static void boxes(double x) { objects[0] = x; } // stored in an array that is not one of T
      @AnyNumber static void filled(double x) { Arrays.fill(stored, x); } // stored in an array that is not one of T
      @AnyNumber static void copied(double[] a) { System.arraycopy(a, 0, stored, 0, 1); } // stored in an array that is not one of T
      @AnyNumber static void rows(double[][] m) { m[0] = stored; } // use its clone()
      @AnyNumber static double[] returned() { return stored; } // use its clone()
      @AnyNumber static double passed() { return row(stored)[0]; } // use its clone()
      @AnyNumber static double either(double[] a, boolean c) { return (c ? a : stored)[0]; } // on some paths
      @AnyNumber static DoubleSupplier lambda(double x) { return () -> x; } // captured by a lambda
      @AnyNumber static Object inner(double x) { return new Object() { double get() { return x; } }; } // captured by a local or anonymous class
      @AnyNumber static double function(DoubleUnaryOperator f, double x) { return f.applyAsDouble(x); } // passed to DoubleUnaryOperator.applyAsDouble
      @AnyNumber static float single(double x) { return (float) x; } // converted to float
      @AnyNumber static long rawBits(double x) { return Double.doubleToRawLongBits(x); } // no bits to take
      @AnyNumber static int exponent(double x) { return Math.getExponent(x); } // no bits to take
      @AnyNumber static Object object(double x) { return new BigDecimal(x); } // objects cannot hold a T
      @AnyNumber static Double boxed(double x) { return x; } // used as an object
      @AnyNumber static void added(List<Double> list, double x) { list.add(x); } // passed to List.add
      @AnyNumber static boolean sought(Set<Double> set, double x) { return set.contains(x); } // passed to Set.contains
      @AnyNumber static float unboxed(double x) { return Double.valueOf(x).floatValue(); } // passed to Double.floatValue
      @AnyNumber static double cast(double x) { return x * (int) (0.3 / 0.1); } // the compiler computed (int) (0.3 / 0.1) as 2
      @AnyNumber static double decided(double x) { return 0.1 + 0.2 == 0.3 ? x : -x; } // the compiler computed 0.1 + 0.2 == 0.3 as false
      @AnyNumber static double overflows(double x) { return x * (int) (1e308 * 10 / 1e308); } // as 2147483647
      @AnyNumber static double infinite(double x) { return 1e308 * 10 < 1e308 * 20 ? x : -x; } // as false
      @AnyNumber(long.class) static long beside(long x) { return (1L << 70) > 100.0 ? x : -x; } // as false
      static final double END = 0.3, H = 0.1; static final int STEPS = (int) (END / H), MORE = STEPS + 1; @AnyNumber static double named(double x) { return x * Demo.MORE; } // the compiler computed (int) (END / H) as 2
      static final boolean SAME = 0.1 + 0.7 == 0.8; @AnyNumber static double flagged(double x) { if (SAME) return x; return -x; } // the compiler computed 0.1 + 0.7 == 0.8 as false
      static final int REST = (int) ((1L << 70) % 1009); @AnyNumber(long.class) static long rest(long x) { return x + REST; } // as 64
      @AnyNumber static double alike(double x) { x += 1.0 / 3; return x * 0.3333333333333333; } // nothing shows which is which
      @AnyNumber(long.class) static double widened(long n) { return n; } // converted to double
      @AnyNumber(long.class) static int zeros(long n) { return Long.numberOfTrailingZeros(n); } // passed to Long.numberOfTrailingZeros
      @AnyNumber static double returns(double x) { double r = 7; try { r = 1 / (1 + 1 / (x - x)); } finally { return r; } } // finally block would hide
      @AnyNumber static double sometimes(double x) { try { x = 1 / x; } finally { if (x == 0) return x; } return x; } // finally block would hide
      @AnyNumber static double breaks(double x) { while (x < 9) { try { x = 1 / x; } finally { if (x == 0) break; } } return x; } // finally block would hide
      @AnyNumber(long.class) static long continues(long x) { for (int i = 0; i < 2; i++) { try { x >>>= -i; } finally { continue; } } return x; } // finally block would hide
      @AnyNumber static double replaces(double x, Error e) { try { return 1 / x; } finally { throw e; } } // finally block would hide
      @AnyNumber static double catches(double x, Error e) { try { x = 1 / x; } finally { try { throw e; } catch (Error same) { return 7; } } } // finally block would hide
      @AnyNumber(int.class) static int small(int n) { return n; } // only double and long
      static class A { @AnyNumber double f(double x) { return x; } } static class B extends A { double f(double x) { return 1; } } // Demo.B.f overrides the @AnyNumber method Demo.A.f
      interface I<K> { @AnyNumber double f(K k); } static class C implements I<String> { public double f(String k) { return 1; } } // Demo.C.f overrides
      static double loose(Float x) { return marked(val(x)); } // put the call in lit(...)
      static double[] looseArray(Float[] a) { return row(vals(a)); } // put the call in lits(...)
      static Float[] plainArray() { return lits(row(stored)); } // pass that as vals(array)
      static Float[] noCall() { return lits(stored); } // directly around a call
      static Float mixed(BigDecimal x, Double y) { return lit(marked(val(y))); } // one expression has one type
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void eachIsRefusedOnItsLine(Compiler compiler) throws Exception {
    List<String> cases = CASES.lines().toList();
    // A class with an error in its marked code still has its twins checked.
    List<Diagnostic> errors = Sample.marked(folder, compiler, HELPERS + CASES).rewrite().errors();
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      int line = i + 2;
      String expected = cases.get(i).substring(cases.get(i).indexOf("// ") + 3);
      List<String> found =
          errors.stream().filter(error -> error.line() == line).map(Diagnostic::message).toList();
      if (found.isEmpty() || !found.stream().allMatch(message -> message.contains(expected))) {
        wrong.add(cases.get(i) + " gave " + found);
      }
    }
    assertEquals(List.of(), wrong);
    assertEquals(List.of(), errors.stream().filter(error -> error.line() < 2).toList());
  }

  @Test
  void aSourceThatIsNewerGetsAWarning() throws Exception {
    Sample sample =
        Sample.marked(folder, "@AnyNumber static double f(double x) { return x * 0.1; }");
    Files.setLastModifiedTime(sample.sourceFile(), FileTime.from(Instant.now().plusSeconds(60)));
    List<Diagnostic> warnings = sample.rewrite().warnings();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).message().startsWith("the source is newer"), warnings::toString);
  }

  @Test
  void aSourceWithOtherConstantsIsRefused() throws Exception {
    String members =
        "private static final double[] TABLE = {0.5};\n@AnyNumber static double f(double x) { return x * 0.1 + TABLE[0]; }";
    Sample sample = Sample.marked(folder, members);
    for (String edited : List.of(members.replace("0.1", "0.2"), members.replace("0.5", "0.25"))) {
      List<String> errors = sample.write(Sample.markedClass(edited)).errors();
      assertEquals(1, errors.size(), errors::toString);
      assertTrue(
          errors.get(0).startsWith("Demo.java:2: the class file does not match the source"),
          errors::toString);
    }
  }

  @Test
  void withoutItsSourceATwinNeedsConsent() throws Exception {
    Sample sample =
        Sample.marked(
            folder,
            "@AnyNumber static double f() { return 1.0 / 3; } static Object run() { BigDecimal x = lit(f()); return x; }");
    Files.delete(sample.sourceFile());
    assertTrue(
        sample.errors().stream()
            .anyMatch(error -> error.contains("the source demo/Demo.java is not in")));
    Outcome outcome = Rewriter.rewrite(sample.settings(false), sample.classFiles());
    assertEquals(new BigDecimal("0.3333333333333333"), sample.run(outcome));
    assertEquals(1, outcome.warnings().size());
  }
}
