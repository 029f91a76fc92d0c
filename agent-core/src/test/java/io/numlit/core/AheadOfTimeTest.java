package io.numlit.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.files.FolderRewrite;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code that is linked ahead of time does what dynamic code does, or the build says why not. */
class AheadOfTimeTest {
  private static final String ATTEMPT =
      """
      static void attempt(Supplier<Object> work) {
        try { show(work.get()); } catch (RuntimeException e) { show(e); }
      }
      """;

  private static final String CENTS =
      """
      static final class Cents implements java.io.Serializable {
        private final long count;
        private Cents(long count) { this.count = count; }
        public static Cents of(int cents) { return new Cents(cents); }
        @FromLiteral private static Cents dollars(BigDecimal d) {
          return new Cents(d.movePointRight(2).longValueExact());
        }
        @Suffix("ct") private static Cents cents(long count) { return new Cents(count); }
        static final Cents FEE = lit(0.25);
        Cents add(Cents other) { return new Cents(count + other.count); }
        Cents addExact(Cents other) { return new Cents(Math.addExact(count, other.count)); }
        @Override public String toString() { return count + "ct"; }
      }
      """;

  @TempDir Path folder;

  private Sample sample(String members, String main) throws IOException {
    return Sample.marked(
        folder, members + ATTEMPT + Expectations.SHOW + "static void main() {" + main + "}");
  }

  /** Returns what both modes show, once it is found to be the same. */
  private List<?> inBothModes(String members, String main, String... types) throws Exception {
    Sample sample = sample(members, main);
    Object dynamic = sample.run();
    Outcome linked = sample.aheadOfTime(types).rewrite();
    assertEquals(dynamic, sample.run(linked));
    assertLinksOnlyAgainstTheStoredFormat(linked);
    return (List<?>) dynamic;
  }

  private static void assertLinksOnlyAgainstTheStoredFormat(Outcome linked) {
    Set<String> named = new TreeSet<>();
    Pattern suspect = Pattern.compile("(io/numlit/(runtime|text)|java/lang/reflect)/[\\w/]+");
    for (byte[] classFile : linked.rewritten().values()) {
      suspect
          .matcher(new String(classFile, ISO_8859_1))
          .results()
          .map(MatchResult::group)
          .forEach(named::add);
    }
    named.removeAll(
        Set.of(
            "io/numlit/runtime/TwinType",
            "io/numlit/runtime/site/Variant",
            "io/numlit/runtime/decimal/DecimalFunctions"));
    assertEquals(Set.of(), named);
  }

  @Test
  void ownTypesUseTheirConvertersAndExactMethods() throws Exception {
    List<?> shown =
        inBothModes(
            CENTS
                + """
                @NumericLiterals(overflow = Overflow.THROW)
                static Cents twice(Cents c) { return lit(val(c) + val(c)); }
                static Cents read(String text) { return lit(text); }
                """,
            """
            Cents five = lit(5), few = lit("7 ct"), most = lit(9e16);
            int n = 3;
            Cents sum = lit(val(Cents.FEE) + n);
            show(five, few, sum, read("1.5"), read("2ct"));
            attempt(() -> twice(most));
            attempt(() -> twice(null));
            attempt(() -> read("0.001"));
            attempt(() -> read("1 km"));
            """);
    assertEquals("500ct 7ct 325ct 150ct 2ct", shown.get(0));
    assertTrue(shown.get(1).toString().contains("ArithmeticException"), shown::toString);
  }

  @Test
  void aConstantIsOneCallOfItsFactory() throws Exception {
    Sample sample = sample(CENTS, "Cents five = lit(5); U256 wei = lit(1e30); show(five, wei);");
    Outcome linked = sample.aheadOfTime().rewrite();
    assertEquals(List.of("500ct 1" + "0".repeat(30)), sample.run(linked));
    assertFalse(linked.rewritten().keySet().toString().contains("Numlit$$"));
  }

  @Test
  void undeclaredFactoriesAreStillReadBack() throws Exception {
    List<?> shown =
        inBothModes(
            """
            record Tenths(long count) {
              public static Tenths of(double value) { return new Tenths(Math.round(value * 10)); }
              public Tenths add(Tenths other) { return new Tenths(count + other.count); }
            }
            static Tenths plus(Tenths a, double b) { return lit(val(a) + b); }
            static org.apache.commons.math3.fraction.BigFraction third(int n) { return lit(1.0 / 3 * n); }
            """,
            """
            Tenths one = lit(1);
            show(plus(one, 0.5), third(2));
            attempt(() -> plus(one, 0.25));
            """);
    assertEquals("Tenths[count=15] 2 / 3", shown.get(0));
    assertTrue(shown.get(1).toString().contains("could lose digits"), shown::toString);
  }

  @Test
  void eachWitnessFindsItsListedType() throws Exception {
    List<?> shown =
        inBothModes(
            CENTS
                + """
                static <T> T byValue(T x) { return lit(val(x) + 1.5); }
                static <T> T byClass(Class<T> type) { return lit(2); }
                static <T> T byArray(T[] all) { return lit(3); }
                static <T> T byType(NumericType<T> type) { return lit(1.0 / 3); }
                @SuppressWarnings("unchecked")
                static <T> T erased(T x) { T[] none = (T[]) new Object[1]; return inArray(none, x); }
                static <T> T inArray(T[] all, T x) { return lit(val(x) + 4); }
                @NumericLiterals(check = Float.class)
                static <T> Supplier<T> checked(T x) { return () -> lit(val(x) / 4); }
                """,
            """
            show(byValue(1.0), byValue(Cents.FEE), byClass(U256.class), byClass(double.class));
            show(byArray(new Integer[0]), byArray(new Cents[] {Cents.FEE}), erased(1), checked(1f).get());
            show(byType(NumericType.decimal(new MathContext(5))), byType(NumericType.of(Double.class)));
            attempt(() -> byValue(1));
            attempt(() -> byValue(null));
            attempt(() -> byClass(null));
            attempt(() -> byType(U256.TYPE));
            attempt(() -> byType(NumericType.of(BigDecimal.class)));
            """,
            "Double",
            "java.lang.Integer",
            "U256",
            "demo.Demo.Cents",
            "BigDecimal",
            "BigDecimal/5/HALF_UP");
    assertEquals(
        List.of("2.5 175ct 2 2.0", "3 300ct 5 0.25", "0.33333 0.3333333333333333"),
        shown.subList(0, 3));
  }

  @Test
  void anAdapterThatIsPassedInIsListedByItsClass() throws Exception {
    List<?> shown =
        inBothModes(
            """
            static final class Words implements NumericAdapter<String> {
              public Class<String> valueClass() { return String.class; }
              public String from(Literal literal) { return "<" + literal + ">"; }
              public Optional<BinaryOperator<String>> binary(String name) {
                return name.equals("add") ? Optional.of(String::concat) : Optional.empty();
              }
            }
            static <T> T next(NumericType<T> type, T x) { return lit(val(x) + 1); }
            """,
            "show(next(new Words(), \"a\"));",
            "demo.Demo.Words");
    assertEquals(List.of("a<1>"), shown);
  }

  @Test
  void twinsServeTheirCallersWithoutAnyListing() throws Exception {
    List<?> shown =
        inBothModes(
            """
            static class Rule { @AnyNumber double apply(double x) { return third(x); } }
            static class Same extends Rule {}
            static class Doubled extends Rule { @AnyNumber double apply(double x) { return 2 * super.apply(x); } }
            @AnyNumber private static double third(double x) { double[] a = new double[2]; a[1] = x; return a[0] + a[1] / 3; }
            @NumericLiterals(precision = 4) static BigDecimal rough(Rule r) { return lit(r.apply(1)); }
            @NumericLiterals(precision = 8) static BigDecimal fine(Rule r) { return lit(r.apply(1)); }
            static Double plain(Rule r) { return lit(r.apply(3)); }
            """,
            "show(rough(new Same()), fine(new Doubled()), plain(new Doubled()));");
    assertEquals(List.of("0.3333 0.66666666 2.0"), shown);
  }

  /** Members that put a value through every kind of constant, and then through twins. */
  private static final String TRIALS =
      """
      @AnyNumber static double square(double x) { return Double.isNaN(x) ? 0 : x * x + (int) x; }
      private static final double[] TABLE = {0.5, 2.0 / 8};
      @AnyNumber static double mixed(double x) { return x % 2 + TABLE[1] + square(x); }
      @AnyNumber(long.class) static long hash(long x) { return (x + 0x9E3779B97F4A7C15L) << 65; }
      @NumericLiterals(overflow = Overflow.THROW) static <T> T checked(T x) { return lit(val(x) * 100); }
      static <T> T byType(NumericType<T> type) { return lit(2 + 3); }
      static <T> T byClass(Class<T> type, T x) { return lit(x == null ? 1 : val(x) + 1); }
      @SuppressWarnings("unchecked")
      static <T> void all(T x, T other) {
        int n = 7;
        attempt(() -> (T) lit(val(x) + 300));
        attempt(() -> (T) lit(val(x) - ((1 << 64) - 1)));
        attempt(() -> (T) lit(val(x) * 0.0825));
        attempt(() -> (T) lit(val(x) / 3 + 1.0 / 3));
        attempt(() -> (T) lit(val(x) + val(other) + n));
        attempt(() -> (T) lit(val(x) + 1 / (1 + 1e-30 - 1)));
        attempt(() -> (T) lit(n > 3 ? Math.pow(val(x), n) : 1e30));
        attempt(() -> (T) lit(n > 3 ? val(x) + (~0 + 1 - 2) : Math.PI));
        attempt(() -> (T) lit(val(x) * Math.PI));
        attempt(() -> val(x) > 0);
        attempt(() -> (T) lit(mixed(val(x))));
        attempt(() -> (T) lit(hash(bits(x))));
        attempt(() -> checked(x));
        attempt(() -> byType(NumericType.ofValue(x)));
        attempt(() -> byClass((Class<T>) x.getClass(), x));
        attempt(() -> byClass((Class<T>) x.getClass(), null));
      }
      """;

  @Test
  void widthsAndModuliComeFromTheOperands() throws Exception {
    List<?> shown =
        inBothModes(
            TRIALS,
            """
            for (int width : new int[] {64, 8, 100}) {
              all(UInt.type(width).of(5), UInt.type(8).of(2));
              all(SInt.type(width).of(5), SInt.type(8).of(2));
            }
            for (int modulus : new int[] {7, 12}) {
              Modulus<U64> ring = Modulus.of(U64.TYPE.of(modulus));
              all(ring.parse("5"), ring.one());
            }
            """,
            "UInt",
            "SInt",
            "Residue");
    assertEquals(List.of("305", "6"), shown.subList(0, 2));
    assertTrue(shown.get(32).toString().contains("300 does not fit"), shown.get(32)::toString);
  }

  @Test
  void precisionsAndPlacesComeFromTheOperands() throws Exception {
    List<?> shown =
        inBothModes(
            TRIALS
                + """
                record Fixed(BigDecimal toBigDecimal) {
                  Fixed newInstance(BigDecimal d) { return new Fixed(d.setScale(toBigDecimal.scale(), RoundingMode.HALF_UP)); }
                  Fixed add(Fixed other) { return newInstance(toBigDecimal.add(other.toBigDecimal)); }
                  Fixed multiply(Fixed other) { return multiply(other.toBigDecimal); }
                  Fixed multiply(BigDecimal factor) { return newInstance(toBigDecimal.multiply(factor)); }
                }
                """,
            """
            for (String five : List.of("5.00", "5.000000")) {
              all(new Fixed(new BigDecimal(five)), new Fixed(BigDecimal.ONE));
            }
            for (int digits : new int[] {16, 48}) {
              var field = new org.hipparchus.dfp.DfpField(digits);
              all(field.newDfp(5), field.getOne());
            }
            """,
            "demo.Demo.Fixed",
            "org.hipparchus.dfp.Dfp");
    assertEquals("Fixed[toBigDecimal=0.41]", shown.get(2));
    assertEquals("Fixed[toBigDecimal=0.412500]", shown.get(18));
  }

  @Test
  void aFactoryOrAReceiverGivesTheSizeOfADerivative() throws Exception {
    String gradient = "org.hipparchus.analysis.differentiation.Gradient";
    List<?> shown =
        inBothModes(
            """
            static <T extends org.hipparchus.FieldElement<T>> T eighth(org.hipparchus.Field<T> field) { return lit(1.0 / 8); }
            static <T extends org.hipparchus.CalculusFieldElement<T>> T tenth(T x) { return x.multiply(0.1); }
            """,
            """
            for (int size = 1; size <= 2; size++) {
              var x = %s.variable(size, 0, 3);
              show(eighth(x.getField()).getValue(), Arrays.toString(tenth(x).add(eighth(x.getField())).getGradient()));
            }
            var field = new org.hipparchus.dfp.DfpField(24);
            show(eighth(field), tenth(field.getOne()));
            attempt(() -> eighth(null));
            """
                .formatted(gradient),
            gradient,
            "org.hipparchus.dfp.Dfp");
    assertEquals(List.of("0.125 [0.1]", "0.125 [0.1, 0.0]", "0.125 0.1"), shown.subList(0, 3));
  }

  @Test
  void aTypeThatIsNotListedSaysWhereToListIt() throws Exception {
    Sample sample =
        sample(
            """
            static <T> T half(T x) { return lit(val(x) / 2); }
            static <T> T one(NumericType<T> type) { return lit(1); }
            """,
            """
            attempt(() -> half(1f));
            attempt(() -> one(NumericType.decimal(MathContext.DECIMAL32)));
            """);
    String fix = "; add that to the plugin's types parameter, or to --types, and build from clean";
    String start = "io.numlit.LiteralException: Demo.java:%d: this code was linked ahead of time,";
    assertEquals(
        List.of(
            start.formatted(1) + " but not for java.lang.Float" + fix,
            start.formatted(2) + " but not for java.math.BigDecimal/7/HALF_EVEN" + fix),
        sample.aheadOfTime("Double", "BigDecimal").run());
  }

  @Test
  void whatCannotBeLinkedIsABuildError() throws Exception {
    Expectations.assertErrors(
        Sample.marked(
                folder,
                """
                static <T> T any(T x) { return lit(val(x) + 1); } // error: no type is listed
                static Counter next(Counter x) { return lit(val(x) + 1); } // error: its operators depend on the instance too
            static class Counter { long n; Counter newInstance(long n) { Counter c = new Counter(); c.n = n; return c; } Counter add(Counter c) { n += c.n; return this; } }
                static BigDecimal fine() { return lit(0.1); }
                """)
            .aheadOfTime());
  }

  @Test
  void aWrongEntryIsABuildError() throws Exception {
    Sample sample = Sample.marked(folder, "static BigDecimal tenth() { return lit(0.1); }");
    List<String> errors = sample.aheadOfTime("demo.Absent", "BigDecimal/5/SIDEWAYS").errors();
    assertEquals(2, errors.size());
    assertTrue(errors.get(0).startsWith("types: demo.Absent is not on the class path"));
    assertTrue(errors.get(1).contains("as in BigDecimal/34/HALF_EVEN"));
  }

  @Test
  void aBridgeLeavesTheSerialVersionAlone() throws Exception {
    Sample sample = sample(CENTS, "");
    long dynamic = versionOfCents(sample.load(sample.rewrite()));
    assertEquals(dynamic, versionOfCents(sample.load(sample.aheadOfTime().rewrite())));
  }

  private static long versionOfCents(Class<?> demo) throws ClassNotFoundException {
    return ObjectStreamClass.lookup(demo.getClassLoader().loadClass("demo.Demo$Cents"))
        .getSerialVersionUID();
  }

  @Test
  void aTwinThatWasLinkedServesDynamicCallersButNotTheOtherWayRound() throws Exception {
    Sample sample =
        sample(
            """
            static class Library { @AnyNumber static double third(double x) { return x / 3; } }
            @NumericLiterals(precision = 3) static BigDecimal third() { return lit(Library.third(1)); }
            """,
            "show(third());");
    Map<String, byte[]> dynamic = sample.rewrite().rewritten();
    Map<String, byte[]> linked = sample.aheadOfTime().rewrite().rewritten();
    assertEquals(List.of("0.333"), runWith(sample, linked, dynamic, "demo/Demo.class"));
    Throwable thrown =
        assertThrows(
            InvocationTargetException.class,
            () -> runWith(sample, linked, dynamic, "demo/Demo$Library.class"));
    assertTrue(thrown.getCause().getMessage().contains("linking=ahead-of-time too"));
  }

  private static Object runWith(
      Sample sample, Map<String, byte[]> linked, Map<String, byte[]> dynamic, String path)
      throws Exception {
    Map<String, byte[]> mixed = new HashMap<>(linked);
    mixed.put(path, dynamic.get(path));
    return sample.run(new Outcome(mixed, List.of(), List.of(), List.of()));
  }

  @Test
  void aFolderIsLinkedOnceAndLosesWhatNothingUses() throws Exception {
    Sample sample = sample(CENTS, "int n = 2; Cents c = lit(n); show(c);").aheadOfTime();
    Set<String> compiled = sample.classFiles().keySet();
    assertEquals(List.of(), rewriteFolder(sample).errors());
    Set<String> linked = sample.classFiles().keySet();
    assertEquals(Map.of(), rewriteFolder(sample).rewritten());
    assertEquals(linked, sample.classFiles().keySet());
    assertEquals(List.of("200ct"), sample.run(rewriteFolder(sample)));

    Files.writeString(
        sample.sourceFile(), "package demo; public class Demo { static class Cents {} }");
    rewriteFolder(sample.compile(Compiler.JAVAC));
    assertEquals(compiled, sample.classFiles().keySet());
  }

  @ParameterizedTest
  @CsvSource({"demo.Demo.Cents, demo.Demo$Cents, new demo.Demo.Cents(0)", "Short, Short, 0"})
  void anAdapterThatALinkedLibraryWouldIgnoreIsABuildError(String type, String entry, String value)
      throws Exception {
    Sample library =
        Sample.marked(
            folder.resolve("library"),
            """
            public record Cents(long c) { public Cents add(Cents o) { return new Cents(c + o.c); } }
            public static <T> T plusTwo(T x) { return lit(val(x) + 2); }
            """);
    assertEquals(List.of(), rewriteFolder(library.aheadOfTime(entry)).errors());
    Path linked = folder.resolve("library/classes");
    assertEquals(List.of(), errorsWithAdapter("other", "Byte", "0", linked));
    List<Diagnostic> errors = errorsWithAdapter("same", type, value, linked);
    assertEquals(1, errors.size());
    assertTrue(errors.get(0).message().contains("ignored by " + linked), errors::toString);
  }

  @Test
  void aLibraryThatWasLinkedWithTheAdapterIsAccepted() throws Exception {
    assertEquals(List.of(), errorsWithAdapter("adapter", "Short", "0", folder.resolve("absent")));
    Path adapter = folder.resolve("adapter/classes");
    Sample library =
        new Sample(folder.resolve("library"))
            .with(adapter)
            .write(Sample.markedClass("static <T> T plusTwo(T x) { return lit(val(x) + 2); }"))
            .compile(Compiler.JAVAC, "-g");
    assertEquals(List.of(), rewriteFolder(library.aheadOfTime("Short")).errors());
    Sample program =
        new Sample(folder.resolve("program")).with(adapter).with(folder.resolve("library/classes"));
    assertEquals(List.of(), rewriteFolder(program).errors());
  }

  @Test
  void aFrozenLibraryStillShowsWhichAdaptersItsBuildSaw() throws Exception {
    Path library = Path.of("src/test/resources/frozen/seen-adapters-1/classes.jar");
    List<Diagnostic> errors = errorsWithAdapter("program", "Short", "0", library);
    assertEquals(List.of("app.Demo$Adapter"), errors.stream().map(Diagnostic::file).toList());
  }

  /** Builds a module that has no site, and registers an adapter. */
  private List<Diagnostic> errorsWithAdapter(String module, String type, String value, Path library)
      throws IOException {
    Sample program = new Sample(folder.resolve(module)).with(library);
    Path classes = folder.resolve(module).resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("io.numlit.NumericAdapter"),
        "app.Demo$Adapter");
    program.write(
        """
        package app;
        public class Demo {
          public static class Adapter implements io.numlit.NumericAdapter<%1$s> {
            public Class<%1$s> valueClass() { return %1$s.class; }
            public %1$s from(io.numlit.Literal literal) { return %2$s; }
          }
        }
        """
            .formatted(type, value));
    return rewriteFolder(program.compile(Compiler.JAVAC, "-g")).errors();
  }

  private static Outcome rewriteFolder(Sample sample) throws IOException {
    Settings settings = sample.settings(true);
    return new FolderRewrite(settings.classPath().get(0), settings, Map.of(), path -> true).run();
  }
}
