package io.numlit.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.numlit.Literals;
import io.numlit.core.Linking;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import proguard.Configuration;
import proguard.ConfigurationParser;
import proguard.ProGuard;

/** After ProGuard a program gives the right numbers or an error, in either mode. */
class ShrinkersIT {
  static final String OUTPUT =
      String.join(
          "\n",
          "0.3 5.3 0.0428571428571428571428571428571 0.3472875",
          "1" + "0".repeat(29) + "5 " + "142857".repeat(10) + " 3" + "0".repeat(30),
          "500 cents, 1000 cents, 1200 cents, true",
          "too much",
          "5.25 3");

  private static final Path JAVA_BASE = Programs.THIS_JDK.resolve("jmods/java.base.jmod");

  private static final String OWN_RULES =
      "-keep class io.numlit.** {*;} -keepclassmembers class * { synthetic <methods>; } -keepattributes * -dontoptimize";

  private static final String TENS =
      """
      public static class Tens implements NumericAdapter<Short> {
        public Class<Short> valueClass() { return Short.class; }
        public Short from(Literal literal) { return (short) (10 * literal.toLongExact()); }
      }
      """;

  private static Project dynamic;

  @TempDir Path folder;

  @BeforeAll
  static void buildTheExampleInTheDefaultMode(@TempDir Path folder) throws Exception {
    assumeTrue(Files.exists(JAVA_BASE), "ProGuard needs the JDK's jmods");
    dynamic = Project.copy("ahead-of-time", folder);
    dynamic.maven("process-classes", "-Dnumlit.linking=dynamic");
  }

  @Test
  void linkedAheadOfTimeItNeedsNoRules() throws Exception {
    assertEquals(new Programs.Finished(0, OUTPUT), shrunk(Project.built("ahead-of-time"), ""));
  }

  @Test
  void linkedDynamicallyItNeedsOnlyTheRulesInTheJar() throws Exception {
    assertEquals(new Programs.Finished(0, OUTPUT), shrunk(dynamic, rulesInTheJar()));
  }

  private String rulesInTheJar() throws IOException {
    try (InputStream rules = Literals.class.getResourceAsStream("/META-INF/proguard/numlit.pro")) {
      return new String(rules.readAllBytes(), UTF_8);
    }
  }

  /** Each set of rules loses one thing, for which a site could find a substitute. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -keep class io.numlit.**,example.Main {*;} -keep class example.Money {public *;} | Money has lost a @FromLiteral
          -keep class io.numlit.**,example.Main {*;} -keep class example.Money {private *; *** add(...); *** of(...); int compareTo(...);} | Money has lost a method addExact
          -keep class io.numlit.**,example.Money {*;} | this class was shrunk
          -keep class !**.DecimalOperators,io.numlit.**,example.* {*;} | numlit's own operators were shrunk
          """)
  void otherRulesGiveAnError(String rules, String error) throws Exception {
    Programs.Finished run =
        shrunk(dynamic, rules + " -keepattributes * -dontobfuscate -dontoptimize");
    assertNotEquals(0, run.exitCode());
    assertTrue(run.output().contains(error), run.output());
    assertTrue(OUTPUT.startsWith(run.output().replaceAll("(?s)Exception in.*", "")), run.output());
  }

  /** The generic code is a library's, and the program that passes it a Money has no site. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -keep class example.* {*;} | 600 cents
          -keep class example.Money {public *;} | Money has lost a @FromLiteral
          -keepclassmembers class example.Money {public *;} | has no census under that name
          """)
  void genericCodeThatIsKeptWholeNoticesWhatItsTypeLost(String rules, String output)
      throws Exception {
    String whole = " -keep class io.numlit.**,library.* {*;} -keepattributes * -dontoptimize";
    Programs.Finished run = shrunk(programWithLibrary(""), rules + whole);
    assertTrue(run.output().contains(output), run.output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "(!META-INF/**)"})
  void theRulesInTheJarKeepTypesWholeAndNeedNoCensus(String filter) throws Exception {
    assertEquals(
        new Programs.Finished(0, "600 cents"), shrunk(programWithLibrary(filter), rulesInTheJar()));
  }

  @Test
  void aSubclassThatLostItsFactoryDoesNotPassForItsSuperclass() throws Exception {
    String source =
        """
        package example; import static io.numlit.Literals.*;
        @io.numlit.NumericLiterals public class Main {
          public static class Meters {
            final long value; Meters(long value) { this.value = value; }
            public static Meters of(long value) { return new Meters(value); }
            public Meters add(Meters other) { return new Meters(value + other.value); }
          }
          public static class Kilometers extends Meters {
            Kilometers(long value) { super(value); }
            @io.numlit.FromLiteral public static Kilometers km(long value) { return new Kilometers(value * 1000); }
          }
          static <T> T plusTwo(T x) { return lit(val(x) + 2); }
          public static void main(String[] args) { System.out.println(Main.<Meters>plusTwo(new Kilometers(1000)).value); }
        }
        """;
    String output = withoutAnnotations(source);
    assertTrue(output.contains("Kilometers has lost a @FromLiteral"), output);
  }

  @Test
  void aNumericTypeNoticesShrinkingWithoutAnySite() throws Exception {
    String source =
        """
        package example;
        public class Main {
          public static class Cents {
            final long value; Cents(long value) { this.value = value; }
            public static Cents of(long value) { return new Cents(value); }
            @io.numlit.FromLiteral public static Cents euros(long value) { return new Cents(value * 100); }
          }
          public static void main(String[] args) { System.out.println(io.numlit.NumericType.of(Cents.class).parse("2").value); }
        }
        """;
    String output = withoutAnnotations(source);
    assertTrue(output.contains("Cents was shrunk"), output);
  }

  /** Keeps every member, but no attribute. */
  private String withoutAnnotations(String source) throws Exception {
    Path program = build("program", "example/Main", source, List.of());
    return shrunk(
            "-injars '" + program + "'", "-keep class io.numlit.**,example.* {*;} -dontoptimize")
        .output();
  }

  @Test
  void aNewVersionOfATypeIsNoShrinking() throws Exception {
    Path old = build("old", "example/Money", money(), List.of());
    Path program =
        build(
            "program",
            "example/Main",
            """
            package example;
            @io.numlit.NumericLiterals public class Main {
              public static void main(String[] args) { Money fee = io.numlit.Literals.lit(5); System.out.println(fee); }
            }
            """,
            List.of(old));
    Path upgrade =
        build("upgrade", "example/Money", money().replace(" addExact(", " sum("), List.of());
    assertEquals("500 cents", Programs.output(Programs.THIS_JDK, "Main", program, upgrade));
  }

  @Test
  void theRulesInTheJarDoNotVouchForAClassThatOnlyInheritsItsOperator() throws Exception {
    String inputs =
        program(
            """
            public abstract static class Base<S extends Base<S>> {
              final long v, m;
              Base(long v, long m) { this.v = v % m; this.m = m; }
              abstract S make(long v);
              public S add(S o) { return make(v + o.v); }
            }
            public static final class Mod extends Base<Mod> {
              public Mod(long v) { super(v, 1009); }
              public Mod(long v, long m) { super(v, m); }
              Mod make(long v) { return new Mod(v, m); }
              public Mod newInstance(long v) { return new Mod(v, m); }
            }
            static <T> T plus(T a) { return lit(2000 + val(a)); }
            """,
            "plus(new Mod(new Mod(5).v, 13)).v");
    assertShows("and that class with -keep", shrunk(inputs, rulesInTheJar()));
    assertEquals(
        new Programs.Finished(0, "3"),
        shrunk(inputs, rulesInTheJar() + "-keep class example.Main$Mod {*;}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<T extends Comparable<T>>"})
  void aLostGetterIsNoticed(String generic) throws Exception {
    String inputs =
        program(
            """
            public record Money(long v, String c) implements Comparable<Money> {
              public String getCurrency() { return c; }
              public Money add(Money o) { return new Money(v + o.v, c); }
              public int compareTo(Money o) { return Long.compare(v, o.v); }
            }
            static %1$s boolean same(%2$s a, %2$s b) { return val(a) == val(b); }
            """
                .formatted(generic, generic.isEmpty() ? "Money" : "T"),
            "same(new Money(1, \"EUR\"), new Money(1, \"USD\"))");
    String rules =
        " -keep class example.Main$Money { !public *; *** add(...); *** compareTo(...); <init>(...); }";
    assertShows("has lost a method getCurrency", shrunk(inputs, OWN_RULES + rules));
  }

  /** A shrinker may leave the registration of a class that it removes, or drop that too. */
  @ParameterizedTest
  @ValueSource(strings = {"", "(!META-INF/services/**)"})
  void aLostAdapterOfABuiltInTypeIsNoticed(String filter) throws Exception {
    Path services = Files.createDirectories(folder.resolve("program/classes/META-INF/services"));
    Files.writeString(services.resolve("io.numlit.NumericAdapter"), "example.Main$Tens");
    String inputs =
        program(TENS + "static <T> T next(T a) { return lit(val(a) + 1); }", "next((short) 5)");
    assertShows("has lost a registered NumericAdapter", shrunk(inputs + filter, OWN_RULES));
  }

  @Test
  void soIsOneThatTheBuildOfTheSiteNeverSaw() throws Exception {
    String inputs =
        program(TENS + "static <T> T next(T a) { return lit(val(a) + 1); }", "next((short) 5)");
    Path services = Files.createDirectories(folder.resolve("program/classes/META-INF/services"));
    Files.writeString(services.resolve("io.numlit.NumericAdapter"), "example.Main$Tens");
    assertShows("has lost a registered NumericAdapter", shrunk(inputs, OWN_RULES));
    assertEquals(new Programs.Finished(0, "15"), shrunk(inputs, rulesInTheJar()));
  }

  private static void assertShows(String error, Programs.Finished run) {
    assertTrue(run.exitCode() != 0 && run.output().contains(error), run.output());
  }

  /** Returns ProGuard's input for a marked class that prints one value. */
  private String program(String members, String printed) throws Exception {
    String source =
        """
        package example; import static io.numlit.Literals.*; import io.numlit.*;
        @NumericLiterals public class Main {
          %s
          public static void main(String[] args) { System.out.println(%s); }
        }
        """
            .formatted(members, printed);
    return "-injars '" + build("program", "example/Main", source, List.of()) + "'";
  }

  private static String money() throws IOException {
    return dynamic.read("src/main/java/example/Money.java");
  }

  /** Returns ProGuard's inputs, each with this filter. */
  private String programWithLibrary(String filter) throws Exception {
    Path library =
        build(
            "library",
            "library/Fees",
            """
            package library; import static io.numlit.Literals.*;
            @io.numlit.NumericLiterals public class Fees { public static <T> T add(T x) { return lit(val(x) + 5); } }
            """,
            List.of());
    write("program", "example/Money", money().replace("implements ", "implements Sum, "));
    write(
        "program",
        "example/Sum",
        """
        package example;
        public interface Sum { Money add(Money other); default boolean isNaN() { return false; } }
        """);
    Path program =
        build(
            "program",
            "example/Main",
            """
            package example;
            public class Main {
              public static void main(String[] args) { System.out.println(library.Fees.add(Money.of(100))); }
            }
            """,
            List.of(library));
    return "-injars '%s'%s -injars '%s'%s".formatted(program, filter, library, filter);
  }

  private Path write(String module, String className, String source) throws IOException {
    Path file = folder.resolve(module).resolve("src").resolve(className + ".java");
    Files.createDirectories(file.getParent());
    Files.writeString(file, source);
    return folder.resolve(module).resolve("src");
  }

  private Path build(String module, String className, String source, List<Path> libraries)
      throws Exception {
    List<Path> path = Stream.concat(libraries.stream(), Stream.of(Programs.numerics())).toList();
    return Programs.build(
        write(module, className, source),
        folder.resolve(module).resolve("classes"),
        "--class-path",
        path,
        Linking.DYNAMIC);
  }

  private Programs.Finished shrunk(Project project, String rules) throws Exception {
    return shrunk("-injars '" + project.root().resolve("target/classes") + "'", rules);
  }

  private Programs.Finished shrunk(String inputs, String rules) throws Exception {
    Path jar = folder.resolve("shrunk.jar");
    String all =
        """
        %s -injars '%s'(!module-info.class) -outjars '%s'
        -libraryjars '%s'(!**.jar;!module-info.class) -dontnote -forceprocessing
        -dontwarn org.jspecify.**,java.lang.invoke.MethodHandle
        -keep class example.Main { public static void main(java.lang.String[]); }
        %s
        """
            .formatted(inputs, Programs.numerics(), jar, JAVA_BASE, rules);
    Configuration configuration = new Configuration();
    try (ConfigurationParser parser =
        new ConfigurationParser(all, "the test's rules", folder.toFile(), System.getProperties())) {
      parser.parse(configuration);
    }
    new ProGuard(configuration).execute();
    String java = Programs.THIS_JDK.resolve("bin/java").toString();
    return Programs.run(folder, List.of(java, "-cp", jar.toString(), "example.Main"));
  }
}
