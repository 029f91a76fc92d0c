package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ObjectStreamClass;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What twins compute, and how marked code calls them. */
class TwinsTest extends TwinSamples {
  @Test
  void theCallersPrecisionGoesWithTheCall() throws Exception {
    assertShows(
        "0.33333 0.0001 3.1416 0.333 0.3333333333 0.6666666666666666",
        """
        @AnyNumber static double third(double x) { return inner(x); }
        @AnyNumber private static double inner(double x) { return x / 3; }
        @AnyNumber static double epsilon() { return Math.ulp(1.0); }
        @AnyNumber static double pi() { return Math.PI; }
        @NumericLiterals(precision = 5) static void five() {
          show(Literals.<BigDecimal>lit(third(1)));
          show(Literals.<BigDecimal>lit(epsilon()));
          show(Literals.<BigDecimal>lit(pi()));
        }
        static <T> T generic(NumericType<T> type) { return lit(third(1)); }
        """,
        """
        five();
        show(generic(NumericType.decimal(new MathContext(3))));
        show(generic(NumericType.decimal(new MathContext(10))));
        show(third(2));
        """);
  }

  @Test
  void callsArePartsOfExpressionsAndRunInTheirTurn() throws Exception {
    assertShows(
        "7 / 6 1 / 9 true 0 3 [4] 2 true 1 / 3 0.3333333333333333 1 / 6 [[0, 0], [0, 0]]",
        """
        @AnyNumber static double third(double x) { return x / 3; }
        @AnyNumber static double bump(double[] a) { return ++a[0]; }
        @AnyNumber static int floor(double x) { return (int) x; }
        @AnyNumber static boolean whole(Object label, double x) { return label != null && x == (long) x; }
        @AnyNumber static double[][] square(int n) { return new double[n][n]; }
        @AnyNumber static double[] same(double[] a) { return a; }
        """,
        """
        BigFraction one = BigFraction.ONE;
        BigFraction[] a = {one};
        show(Literals.<BigFraction>lit(1 + third(1 / 2)));
        show(Literals.<BigFraction>lit(third(third(val(one)))));
        show(third(val(one)) > third(0.9999999999999999999999));
        show(Literals.<BigFraction>lit(bump(vals(a)) - val(a[0])));
        show(Literals.<BigFraction>lit(bump(same(vals(a)))));
        bump(vals(a));
        show(a);
        show(floor(val(one) * 2.9999999999999999999999));
        show(whole("x", val(one) / 3 * 3));
        show(Literals.<BigFraction>lit(a.length > 1 ? third(val(a[1])) : third(1)));
        show(Literals.<BigDecimal>lit(val(third(1))));
        show(Literals.<BigFraction>lit(floor(0.3 / 0.1) / 18));
        BigFraction[][] zeros = lits(square(2));
        show(zeros);
        """);
  }

  @Test
  void anArrayAloneTellsTheType() throws Exception {
    assertShows(
        "[1.0, 0.5] 2 [0.5]",
        """
        @AnyNumber static void halve(double[] out, double[][] in) { out[0] = in[0][0] / 2; }
        static <T> T[] generic(List<T[]> arrays, T[][] in) {
          T[] out = arrays.get(0);
          halve(vals(out), vals(in));
          return out;
        }
        """,
        """
        Gradient[] out = new Gradient[1];
        Gradient[][] in = {{Gradient.variable(2, 1, 2.0)}};
        halve(vals(out), vals(in));
        show(List.of(out[0].getValue(), out[0].getPartialDerivative(1)));
        show(out[0].getFreeParameters());
        show(generic(List.<Float[]>of(new Float[1]), new Float[][] {{1f}}));
        """);
  }

  @Test
  void castsAndRemaindersAreJavasInEveryType() throws Exception {
    String expected = " -2 2147483647 123456789012345678 -2 3 true true";
    assertShows(
        (expected.repeat(3) + " -2 2147483647 123456789012345680 -2 3 true true").strip(),
        """
        @AnyNumber static String answers(double one) {
          return (int) (-2.9 * one) + " " + (int) (1e30 * one) + " " + (long) (123456789012345678.9 * one)
              + " " + Math.round(-2.5 * one) + " " + Math.round(2.5 * one) + " " + (5 * one % 3 == 2)
              + " " + (-5.5 * one % 3 == -2.5 && Double.isFinite(one) && Double.compare(one, 2) < 0);
        }
        """,
        """
        show(answers(val(BigDecimal.ONE)));
        show(answers(val(BigFraction.ONE)));
        show(answers(val(new DfpField(40).getOne())));
        show(answers(val(Gradient.constant(1, 1))));
        """);
  }

  @Test
  void aWrapperWithItsOwnConverterKeepsEveryBit() throws Exception {
    assertShows(
        "true true",
        """
      record W(double v) implements Comparable<W> {
        @FromLiteral W {}
        public W add(W o) { return new W(v + o.v); }
        public W multiply(W o) { return new W(v * o.v); }
        public W pow(W o) { return new W(Math.pow(v, o.v)); }
        public int compareTo(W o) { return Double.compare(v, o.v); }
      }
      @AnyNumber static double fifth(double x) { return Math.pow(x, 5); }
      @AnyNumber static long added(double x) { long n = 1L << 60; n += x; return n; }
      """,
        """
      W x = new W(0.1);
      show(Literals.<W>lit(fifth(val(x))).v() == fifth(0.1));
      show(added(val(x) * 9000) == added(900));
      """);
  }

  @Test
  void typesOfSixtyFourBitsAreLikeLongAndWiderOnesTakePatternsAsWritten() throws Exception {
    assertShows(
        "66 66 -7046029254386353131 11400714819323198485 11400714819323198486 2135587861",
        """
      @AnyNumber(long.class) static long bit(long x, int i) { return (1L << i) | (x << 65); }
      @AnyNumber(long.class) static long golden(long x) { return x * 0x9E3779B97F4A7C15L; }
      @AnyNumber(long.class) static long next(long x) { return Math.incrementExact(x); }
      @AnyNumber(long.class) static long low() { return (int) 0x9E3779B97F4A7C15L; }
      """,
        """
      show(Literals.<I64>lit(bit(1, 70)));
      show(Literals.<U64>lit(bit(1, 70)));
      show(Literals.<I64>lit(golden(1)));
      show(Literals.<BigInteger>lit(golden(1)));
      show(Literals.<U256>lit(next(golden(1))));
      show(Literals.<Long>lit(low()));
      """);
  }

  @Test
  void functionsThatFollowFromATypesOperatorsNeedNoMethod() throws Exception {
    assertShows(
        "[-3, -2, -2, -1, -1 / 3, 5 / 2, 13 / 2, -5 / 16] 1.570796327 180.0000000 true",
        """
      @AnyNumber static double[] all(double x) {
        return new double[] {Math.floor(x), Math.ceil(x), Math.rint(x), Math.signum(x), Math.copySign(1.0 / 3, x),
            Math.copySign(x, 0), Math.fma(x, x, 0.25), Math.scalb(x, -3)};
      }
      @AnyNumber static double radians(double x) { return Math.toRadians(x); }
      @AnyNumber static double degrees(double x) { return Math.toDegrees(x); }
      @AnyNumber static boolean isEpsilon(double one) {
        double epsilon = Math.ulp(1.0);
        return one + epsilon > one && one + epsilon / 4 == one && epsilon < 1e-30;
      }
      """,
        """
      BigFraction[] all = lits(all(-2.5));
      show(all);
      @NumericLiterals(precision = 12) class Angles { void run() {
        show(Literals.<BigDecimal>lit(radians(90)).round(new MathContext(10)));
        show(Literals.<BigDecimal>lit(degrees(Math.PI)).round(new MathContext(10)));
      } }
      new Angles().run();
      show(isEpsilon(val(new DfpField(40).getOne())));
      """);
  }

  @Test
  void textAndObjectArgumentsGetTheNumberItself() throws Exception {
    assertShows(
        "1 / 3|1 / 3|1 / 3|1 / 3|[1 / 3]|1 / 3",
        """
        @AnyNumber static String text(double x) {
          Double boxed = x;
          return x + "|" + String.format("%s", x) + "|" + new StringBuilder().append(x) + "|"
              + Double.toString(boxed) + "|" + Arrays.toString(new double[] {x}) + "|" + Objects.toString(x);
        }
        """,
        "show(text(val(BigFraction.ONE) / 3));");
  }

  @Test
  void arraysFromOutsideAreConvertedWhenTheyAreCopied() throws Exception {
    assertShows(
        "[1 / 10, 1 / 10, 0]",
        """
        static double[] stored = {0.1};
        @AnyNumber static double[] copies() {
          double[] all = Arrays.copyOfRange(stored.clone(), 0, 3);
          System.arraycopy(stored, 0, all, 1, 1);
          return all;
        }
        """,
        "BigFraction[] all = lits(copies()); show(all);");
  }

  @Test
  void eachLibrarysFunctionsKeepTheirOwnBits() throws Exception {
    assertShows(
        "0",
        """
        @AnyNumber static void all(double[] x) {
          x[1] = FastMath.pow(x[0], 77); x[2] = FastMath.pow(x[0], 77.0); x[3] = FastMath.tan(x[0] * FastMath.PI);
          x[4] = StrictMath.exp(x[0]); x[5] = Math.pow(x[0], 77); x[6] = Math.scalb(x[0], -3);
        }
        """,
        """
        int different = 0;
        for (double x = 0.01; x < 9; x += 0.01) {
          double[] plain = {x, 0, 0, 0, 0, 0, 0};
          Double[] boxed = Arrays.stream(plain).boxed().toArray(Double[]::new);
          all(plain);
          all(vals(boxed));
          different += Arrays.toString(plain).equals(Arrays.toString(boxed)) ? 0 : 1;
        }
        show(different);
        """);
  }

  @Test
  void longStandsForWideIntegers() throws Exception {
    assertShows(
        "30414093201713378043612608166064768844377641568960512000000000000 -3258495067890909184 [255, 0] 7",
        """
        @AnyNumber(long.class) static long factorial(int n) { return n == 0 ? 1 : n * factorial(n - 1); }
        @AnyNumber(long.class) static long[] ends(long x) { return new long[] {~x & 255, x >>> 200}; }
        @AnyNumber(long.class) static int low(long x) { return (int) (x + 7); }
        """,
        """
        U256 big = lit(factorial(50));
        show(big);
        show(Literals.<Long>lit(factorial(50)));
        U256[] ends = lits(ends(bits(big) >> 15));
        show(ends);
        show(low(bits(big)));
        """);
  }

  @Test
  void overridesAreCalledAsInThePlainMethod() throws Exception {
    assertShows(
        "1 / 3 4 / 3 1 / 7 1 / 9 1 / 3",
        """
        interface Shape<K> { @AnyNumber double area(K key, double x); }
        @AnyNumber static class Base implements Shape<String> {
          public double area(String key, double x) { return x / 3; }
        }
        static class Sub extends Base {
          @AnyNumber @Override public double area(String key, double x) { return 1 + super.area(key, x); }
        }
        enum Kinds implements Shape<String> {
          ONE { @AnyNumber public double area(String key, double x) { return x / 7; } }
        }
        public static class Open extends Base {}
        """,
        """
        Shape<String> anonymous = new Shape<>() { @AnyNumber public double area(String key, double x) { return x / 9; } };
        for (Shape<String> shape : List.of(new Base(), new Sub(), Kinds.ONE, anonymous, new Open())) {
          show(Literals.<BigFraction>lit(shape.area("", 1)));
        }
        """);
  }

  @Test
  void aLambdaCannotStandForAMarkedMethod() throws Exception {
    assertShows(
        "true true",
        """
        interface Curve { @AnyNumber double at(double x); }
        static <T> boolean refuses(Curve curve, T x) {
          try {
            return Literals.<T>lit(curve.at(val(x))) == null;
          } catch (LiteralException e) {
            return e.getMessage().contains("overrides the @AnyNumber method at but has no twin");
          }
        }
        """,
        "show(refuses(x -> x, BigDecimal.ONE)); show(refuses(x -> x, 1.0));");
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void plainJavaAroundTheNumbersIsKept(Compiler compiler) throws Exception {
    String members =
        """
        enum Way { UP, DOWN }
        static class Log implements AutoCloseable { public void close() { show("closed"); } }
        @AnyNumber static synchronized double mixed(Way way, String name, long steps, double x) {
          assert x > 0 : x;
          IntUnaryOperator twice = n -> 2 * n + name.length();
          try (Log log = new Log()) {
            synchronized (log) {
              switch (way) { case UP: x += twice.applyAsInt(1); break; default: x--; }
            }
          }
          int cut = 7;
          cut *= x / 10;
          return switch (name) { case "a" -> x / steps + cut; default -> throw new IllegalArgumentException(name); };
        }
        """;
    String run = "show(Literals.<BigFraction>lit(mixed(Way.UP, \"a\", 3, 1)));";
    assertEquals("closed 10 / 3", sample(folder, compiler, members, run).run());
  }

  @Test
  void newCodeCallsTheTwinsOfAFrozenLibrary() throws Exception {
    String members =
        """
      @AnyNumber static double viaTwin(double x) { return frozen.Formulas.scalars(x, 3, 4, 0.25f, ""); }
      static String run() { BigFraction x = lit(viaTwin(0.5) + new frozen.Formulas.Line().at(1)); return x.toString(); }
      """;
    Path library = Path.of("../numerics/src/test/resources/frozen/format-2/classes.jar");
    Sample sample =
        new Sample(folder)
            .with(library)
            .write(
                Sample.markedClass(members)
                    .replaceFirst(
                        "@NumericLiterals", "import org.hipparchus.fraction.*; @NumericLiterals"))
            .compile(Compiler.JAVAC, "-g");
    try (URLClassLoader loader = sample.rewriteOnDisk()) {
      Method run = loader.loadClass("demo.Demo").getDeclaredMethod("run");
      run.setAccessible(true);
      assertEquals("1 / 4", run.invoke(null));
    }
  }

  @Test
  void explainListsWhereDoublesEnter() throws Exception {
    String members =
        """
        static double rate = 0.1;
        @AnyNumber static double grown(double x) { return x * rate + 0.5
            + Math.random() * Double.MIN_NORMAL; }
        """;
    assertEquals(
        List.of("2 Demo.rate", "3 Double.MIN_NORMAL", "3 Math.random(...)"),
        sample(folder, Compiler.JAVAC, members, "").rewrite().sites().stream()
            .map(site -> site.line() + " " + site.expression().split(" ", -1)[0])
            .sorted()
            .toList());
  }

  @Test
  void aSecondRunChangesNothingAndStoredObjectsStillOpen() throws Exception {
    String members =
        "static class Kept implements java.io.Serializable { @AnyNumber public double half(double x) { return x / 2; } }";
    Sample sample =
        sample(folder, Compiler.JAVAC, members, "show(Literals.<Float>lit(new Kept().half(1)));");
    Outcome first = sample.rewrite();
    assertTrue(first.rewritten().containsKey("demo/Demo$Kept.class"));
    Outcome second = Rewriter.rewrite(sample.settings(true), first.rewritten());
    assertEquals(new Outcome(Map.of(), List.of(), List.of(), List.of()), second);
    assertEquals(versionOfKept(sample.load(second)), versionOfKept(sample.load(first)));
  }

  private static long versionOfKept(Class<?> demo) throws ClassNotFoundException {
    return ObjectStreamClass.lookup(demo.getClassLoader().loadClass("demo.Demo$Kept"))
        .getSerialVersionUID();
  }
}
