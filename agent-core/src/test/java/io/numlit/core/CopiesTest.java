package io.numlit.core;

import static io.numlit.core.CopiedSample.outcome;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Which methods get primitive copies, when those run, and what they must not change. */
class CopiesTest {
  /** {@code seen} tells whether a copy ran, and {@code show} gives that with a result. */
  private static final String PROBE =
      """
      static boolean copy;
      static void seen() {
        copy = Arrays.toString(new Throwable().getStackTrace()).contains("numlit$enter$");
      }
      static String show(Object result) { return result + (copy ? " copy" : " sites"); }
      """;

  private static final String TRIPLE =
      """
      static <T> T triple(T x, int n) {
        for (int i = 0; i < n; i++) { seen(); x = lit(val(x) + val(x) * 2); }
        return x;
      }
      """;

  @TempDir Path folder;

  private CopiedSample sample(String members) throws Exception {
    return new CopiedSample(Sample.marked(folder, members + PROBE));
  }

  private static String run(CopiedSample sample, Path... resources) throws Exception {
    return outcome(sample.load(UnaryOperator.identity(), resources), "run").replace("String ", "");
  }

  private static boolean hasSites(MethodNode method) {
    return Stream.of(method.instructions.toArray())
        .anyMatch(instruction -> instruction.getOpcode() == Opcodes.INVOKEDYNAMIC);
  }

  @Test
  void eachWrapperRunsItsCopyAndOtherTypesTheSites() throws Exception {
    CopiedSample sample =
        sample(
            TRIPLE
                + """
                static Object run() {
                  return Stream.<Object>of(0.5, 0.5f, 1L, 1, (short) 1, BigDecimal.ONE)
                      .map(x -> show(triple(x, 2))).toList();
                }
                """
                    .replace("Stream.", "java.util.stream.Stream."));
    assertEquals("[4.5 copy, 4.5 copy, 9 copy, 9 copy, 9 sites, 9 sites]", run(sample));
    assertTrue(sample.copiesOf("triple").stream().noneMatch(CopiesTest::hasSites));
  }

  @Test
  void aLiteralWithSeveralWitnessesNeedsNoSiteWhereTheFirstIsTested() throws Exception {
    CopiedSample sample =
        sample(
            """
            static <T> T power(T x, T factor, int n) {
              T product = lit(1);
              for (int i = 0; i < n; i++) { seen(); product = lit(val(product) * val(x)); }
              return lit(val(product) * val(factor));
            }
            static <T> List<T> cleared(T x, T other) {
              for (int i = 0; i < 2; i++) { seen(); x = lit(val(x) + 1); }
              T kept = x;
              x = null;
              return List.of(kept, lit(3 / 2));
            }
            static <T> T unused(T mayBeNull, T x) {
              T sum = lit(0);
              for (int i = 0; i < 2; i++) { seen(); sum = lit(val(sum) + val(x)); }
              return sum;
            }
            static Object run() {
              return List.of(
                  show(power(0.5, 3.0, 2)), show(power(2L, 3L, 2)),
                  show(Demo.<Number>cleared(1.0, new BigDecimal("7")).get(1).getClass()),
                  show(unused(null, 1.5f)));
            }
            """);
    assertEquals("[0.75 copy, 12 copy, class java.math.BigDecimal copy, 3.0 copy]", run(sample));
    assertEquals(4, sample.copiesOf("power").size());
    assertTrue(sample.copiesOf("power").stream().noneMatch(CopiesTest::hasSites));
  }

  @Test
  void aClassIsRewrittenWithoutCopiesIfOnlyThoseNeedAMissingClass() throws Exception {
    Sample sample =
        Sample.marked(
            folder,
            """
            static class Left {}
            static class Right {}
            static <T> T twice(T x) { return lit(val(x) * 2); }
            static <T> T repeat(T x, boolean left) {
              Object side = left ? new Left() : new Right();
              for (int i = 0; i < 2; i++) x = twice(x);
              return side == null ? null : x;
            }
            static Object run() { return repeat(1.5, true); }
            """);
    assertEquals(4, new CopiedSample(sample).copiesOf("repeat").size());

    Files.delete(folder.resolve("classes/demo/Demo$Right.class"));
    CopiedSample withoutRight = new CopiedSample(sample);
    assertEquals(List.of(), withoutRight.copiesOf("repeat"));
    assertEquals(List.of(), withoutRight.copiesOf("twice"));
    assertEquals("Double 6.0", run(withoutRight));
  }

  @Test
  void boundsAndLiteralsDecideWhichCopiesThereAre() throws Exception {
    CopiedSample sample =
        sample(
            """
            static <T> T half(T x) { return lit(val(x) * 0.5); }
            static <T> T halve(T x) { while (val(x) > 1) x = half(x); return x; }
            static <T> T large(T x) { while (val(x) < 9) x = lit(bits(x) ^ 1L << 40); return x; }
            static <T extends BigDecimal> T bound(T x) { while (val(x) < 9) x = lit(val(x) + 1); return x; }
            static <T> T once(T x) { for (int i = 0; i < 3; i++) seen(); return lit(val(x) + 1); }
            static <T> T same(T x, T y) { while (x != y) y = x = lit(val(x) + 1); return x; }
            """);
    assertEquals(
        List.of(2, 2, 1, 0, 0, 0),
        Stream.of("half", "halve", "large", "bound", "once", "same")
            .map(name -> sample.copiesOf(name).size())
            .toList());
    assertTrue(sample.copiesOf("half").get(0).desc.endsWith(")D"));
  }

  @ParameterizedTest
  @EnumSource
  void arraysListsFieldsAndWitnessesChooseACopy(Compiler compiler) throws Exception {
    String members =
        """
        static <T> T sum(T[][] rows) {
          T sum = lit(0);
          for (T[] row : rows) for (T x : row) { seen(); sum = lit(val(sum) + val(x)); }
          return sum;
        }
        static <T> T largest(List<T> all) {
          T best = null;
          for (T x : all) { seen(); if (best == null || val(x) > val(best)) best = x; }
          return best;
        }
        static <T> T count(Class<T> type) {
          T n = lit(0);
          do { seen(); n = lit(val(n) + 1); } while (val(n) < 3);
          return n;
        }
        record Series<T>(NumericType<T> type) {
          private T term(int k) { return lit(1.0 / val(k)); }
          synchronized T upTo(int n) {
            T sum = lit(0);
            for (int k = 1; k <= n; k++) { seen(); sum = lit(val(sum) + val(term(k))); }
            return sum;
          }
        }
        interface Doubling<T> {
          default T past(T x, int limit) {
            Supplier<T> loop = () -> {
              T y = x;
              while (val(y) < limit) { seen(); y = lit(val(y) * 2); }
              return y;
            };
            return loop.get();
          }
          default T twice(T x) { for (int i = 0; i < 2; i++) { seen(); x = lit(val(x) * 2); } return x; }
        }
        static Object run() {
          Doubling<Long> doubling = new Doubling<>() {};
          return List.of(
              show(sum(new Float[][] {{1f, 2f}, {3f}})),
              show(largest(List.of(1, 7, 2))),
              show(count(Long.class)),
              show(new Series<>(NumericType.of(Double.class)).upTo(2)),
              show(doubling.past(3L, 20)),
              show(doubling.twice(3L)));
        }
        """;
    assertEquals(
        "[6.0 copy, 7 copy, 3 copy, 1.5 copy, 24 copy, 12 copy]",
        run(new CopiedSample(Sample.marked(folder, compiler, members + PROBE))));
  }

  @Test
  void aRegisteredAdapterKeepsItsWrapperOnTheSites() throws Exception {
    CopiedSample sample =
        sample(
            TRIPLE
                + """
                public static class Largest implements NumericAdapter<Double> {
                  public Class<Double> valueClass() { return Double.class; }
                  public Double from(Literal literal) { return literal.toDouble(); }
                  public Optional<BinaryOperator<Double>> binary(String name) {
                    return name.equals("add") ? Optional.of(Math::max) : Optional.empty();
                  }
                }
                static Object run() { return List.of(show(triple(1.0, 2)), show(triple(1L, 2))); }
                """);
    Path services = Files.createDirectories(folder.resolve("resources/META-INF/services"));
    Files.writeString(services.resolve("io.numlit.NumericAdapter"), "demo.Demo$Largest");
    assertEquals("[4.0 sites, 9 copy]", run(sample, folder.resolve("resources")));
  }

  @Test
  void convertersStillMakeTheConstants() throws Exception {
    CopiedSample sample =
        sample(
            """
            public static class Percent {
              @FromLiteral public static Double of(double number) { return number / 100; }
            }
            @NumericLiterals(using = Percent.class)
            static <T> T grow(T x) { for (int i = 0; i < 2; i++) x = lit(val(x) + 50); return x; }
            static Object run() { return grow(1.0); }
            """);
    assertEquals("Double 2.0", run(sample));
  }

  @Test
  void twinsGetCopiesToo() throws Exception {
    CopiedSample sample =
        sample(
            """
            @AnyNumber static double square(double x) { return x * x; }
            @AnyNumber static double norm(double[] a) {
              double sum = 0;
              for (double x : a) { seen(); sum += Double.isNaN(x) ? 0 : square(x); }
              return Math.sqrt(sum);
            }
            static <T> String of(T[] a) { T norm = lit(norm(vals(a))); return show(norm); }
            static Object run() {
              return List.of(of(new Double[] {3.0, Double.NaN, 4.0}), of(new Float[] {3f, 4f}));
            }
            """);
    assertEquals("[5.0 copy, 5.0 copy]", run(sample));
  }

  @Test
  void aValueFromOutsideKeepsItsBoxAndAComputedOneIsBoxedOnce() throws Exception {
    CopiedSample sample =
        sample(
            TRIPLE
                + """
                static <T> void fill(T[] out, T x) {
                  T twice = lit(2 * val(x));
                  for (int i = 0; val(x) > i; i++) out[i] = twice;
                }
                static Object run() {
                  Double start = 2.0;
                  Double[] out = new Double[2];
                  fill(out, start);
                  return List.of(triple(start, 0) == start, out[0] == out[1]);
                }
                """);
    assertEquals("[Boolean true, Boolean true]", run(sample));
  }

  @Test
  void anExceptionHasTheFramesOfTheSource() throws Exception {
    CopiedSample sample =
        sample(
            """
            static <T> T divide(T x, T y) {
              return lit(val(x) / val(y));
            }
            static <T> T down(T x, int depth) {
              for (int i = 0; i < 1; i++) {
                x = depth > 0 ? down(x, depth - 1)
                    : divide(x, lit(val(x) - 7));
              }
              return x;
            }
            static Object run() { return down(7L, 1); }
            """);
    assertEquals(4, sample.copiesOf("down").size());
    assertEquals(
        "java.lang.ArithmeticException: / by zero at [divide:2, down:7, down:6, run:11]",
        run(sample));
  }

  @Test
  void aMethodThatTheJitWouldNoLongerCompileGetsNoCopy() throws Exception {
    List<Integer> copies = new ArrayList<>();
    for (int statements : new int[] {20, 600}) {
      CopiedSample sample =
          sample(
              """
              static <T> T sum(T[] a) {
                T x = a[0];
                for (int i = 0; i < 2; i++) { %s }
                return x;
              }
              static Object run() { return sum(new Long[] {1L, 2L}); }
              """
                  .formatted("x = lit(val(x) + val(a[i]));\n".repeat(statements)));
      assertEquals("Long " + (1 + 3 * statements), run(sample));
      copies.add(sample.copiesOf("sum").size());
    }
    assertEquals(List.of(4, 0), copies);
  }

  @Test
  void aRewriteGivesTheSameBytesEachTimeAndLeavesItsResultAlone() throws Exception {
    Sample sample = Sample.marked(folder, TRIPLE + PROBE);
    byte[] first = new CopiedSample(sample).bytes();
    assertArrayEquals(first, new CopiedSample(sample).bytes());
    assertEquals(
        Map.of(),
        Rewriter.rewrite(sample.settings(true), Map.of("demo/Demo.class", first)).rewritten());
  }
}
