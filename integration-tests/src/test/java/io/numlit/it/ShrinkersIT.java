package io.numlit.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.numlit.Literals;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
          "5.25");

  private static final Path JAVA_BASE = Programs.THIS_JDK.resolve("jmods/java.base.jmod");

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
    try (InputStream rules = Literals.class.getResourceAsStream("/META-INF/proguard/numlit.pro")) {
      Path file = Files.write(folder.resolve("numlit.pro"), rules.readAllBytes());
      assertEquals(new Programs.Finished(0, OUTPUT), shrunk(dynamic, "-include '" + file + "'"));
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

  private Programs.Finished shrunk(Project project, String rules) throws Exception {
    Path numerics =
        Path.of(Literals.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = folder.resolve("shrunk.jar");
    String all =
        """
        -injars '%s' -injars '%s'(!module-info.class) -outjars '%s'
        -libraryjars '%s'(!**.jar;!module-info.class) -dontnote
        -dontwarn org.jspecify.**,java.lang.invoke.MethodHandle
        -keep class example.Main { public static void main(java.lang.String[]); }
        %s
        """
            .formatted(project.root().resolve("target/classes"), numerics, jar, JAVA_BASE, rules);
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
