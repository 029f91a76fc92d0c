package io.numlit.core.agent;

import static io.numlit.core.agent.Launch.AGENT_JAR;
import static io.numlit.core.agent.Launch.NEWEST_JDK;
import static io.numlit.core.agent.Launch.THIS_JDK;
import static io.numlit.core.files.ProjectOnDisk.NUMERICS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.numlit.core.files.ProjectOnDisk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent and the command line read a source as its compiler did, mostly without being told. */
class CompilerOptionsIT {
  private static final String CLAMP =
      "package app; class Own { static double clamp(double x, %1$s a, %1$s b) { return 6; } }";

  @TempDir Path root;
  private ProjectOnDisk project;

  @BeforeEach
  void layOut() {
    project = new ProjectOnDisk(root);
  }

  @Test
  void packagesThatTheJdkHidesOrThatThePlatformLoaderLacks() throws Exception {
    writeMain(
        "import jdk.internal.math.DoubleConsts; import jdk.incubator.vector.*;"
            + " import com.sun.source.util.*;",
        """
        boolean b = args.length == 0;
        Vector<?> v = b ? FloatVector.zero(FloatVector.SPECIES_128) : IntVector.zero(IntVector.SPECIES_128);
        TreeScanner<?, ?> s = b ? new TreePathScanner<Void, Void>() : new TreeScanner<Void, Void>();
        BigDecimal x = lit(DoubleConsts.SIGNIFICAND_WIDTH / 2 + v.length() * 0.1);
        """);
    String vector = "--add-modules=jdk.incubator.vector";
    compile(THIS_JDK, vector, "--add-exports=java.base/jdk.internal.math=ALL-UNNAMED");
    assertAgentAndCommandLineGive("26.9", THIS_JDK, vector);
  }

  @Test
  void membersOfNewerReleasesDoNotTakeOverANameUnderRelease() throws Exception {
    assumeTrue(Launch.releaseOf(NEWEST_JDK) >= 25, "needs JDK 25");
    project.writeFile("app/Own.java", CLAMP.formatted("double"));
    project.writeFile(
        "util/IO.java", "package util; public class IO { public static final int N = 3; }");
    writeMain(
        "import util.*; import static java.lang.Math.*; import static app.Own.*;",
        "BigDecimal x = lit(IO.N / 2 + clamp(args.length + 2.0, 0.0, 1.0) / 4);");
    compile(NEWEST_JDK, "--release", "17");
    assertAgentAndCommandLineGive("3.0", NEWEST_JDK);
  }

  @Test
  void membersOfNewerReleasesAreSeenUnderTarget() throws Exception {
    assumeTrue(Launch.releaseOf(NEWEST_JDK) >= 21, "needs JDK 21");
    writeMain("", "Double x = lit(Math.TAU / 2 - Math.PI + 1 / 2);");
    compile(NEWEST_JDK, "-source", "17", "-target", "17");
    assertAgentAndCommandLineGive("0.5", NEWEST_JDK);
  }

  @Test
  void aSourceThatCompilesBothWaysNeedsItsOptionsStated() throws Exception {
    assumeTrue(Launch.releaseOf(NEWEST_JDK) >= 21, "needs JDK 21");
    project.writeFile("app/Own.java", CLAMP.formatted("Object"));
    writeMain(
        "import static java.lang.Math.*; import static app.Own.*;",
        "Double x = lit(clamp(args.length + 2.0, 0.0, 1.0) / 4);");
    compile(NEWEST_JDK, "-source", "17", "-target", "17");
    assertEquals(1, Launch.of(Launch.commandLine(NEWEST_JDK, project)).exitCode());
    List<String> told = new ArrayList<>(Launch.commandLine(NEWEST_JDK, project));
    told.addAll(List.of("--compiler-arg", "-source", "--compiler-arg=17", "--compiler-arg=-cp"));
    assertEquals(new Launch(0, ""), Launch.of(told));
    assertEquals("0.25", run(NEWEST_JDK));
  }

  @Test
  void moduleImportsInAModuleAndInItsTests() throws Exception {
    assumeTrue(Launch.releaseOf(NEWEST_JDK) >= 25, "needs JDK 25");
    project.writeFile("module-info.java", "module app { requires io.numlit; exports app.api; }");
    project.writeFile(
        "app/api/Api.java", "package app.api; public class Api { public static final int N = 3; }");
    project.writeFile("app/Own.java", "package app; class Own { static final int N = 2; }");
    String imports = "import module io.numlit; import module app;";
    String statement = "var x = java.util.List.<U256>of(lit(U256.BITS * Api.N / Own.N)).get(0);";
    writeMain(imports, statement);
    compile(NEWEST_JDK, "-p", NUMERICS.toString());
    assertAgentAndCommandLineGive("384", NEWEST_JDK);

    Path main = project.classes;
    Files.delete(main.resolve("app/Main.class"));
    project = new ProjectOnDisk(root.resolve("src/test/java"), root.resolve("target/test-classes"));
    writeMain(imports, statement);
    String modules = main + File.pathSeparator + NUMERICS;
    compile(NEWEST_JDK, "-p", modules, "--patch-module", "app=" + project.sources);
    String classPath = project.classes + File.pathSeparator + modules;
    assertEquals(
        new Launch(0, "384"),
        Launch.of(
            Launch.java(NEWEST_JDK, "-javaagent:" + AGENT_JAR, "-cp", classPath, "app.Main")));
  }

  @Test
  void moduleImportsOutsideAModule() throws Exception {
    assumeTrue(Launch.releaseOf(NEWEST_JDK) >= 25, "needs JDK 25");
    writeMain("import module io.numlit; import module java.base;", "U256 x = lit(U256.BITS * 2);");
    compile(NEWEST_JDK, "-p", NUMERICS.toString(), "--add-modules", "io.numlit");
    assertAgentAndCommandLineGive("512", NEWEST_JDK);
  }

  @Test
  void anOlderJdkSaysWhichOneToUse() throws Exception {
    int newer = Launch.releaseOf(NEWEST_JDK);
    assumeTrue(newer >= 21 && Runtime.version().feature() == 17, "needs JDK 17 and a newer one");
    writeMain("", "Double x = lit(Math.TAU);");
    compile(NEWEST_JDK);
    Launch refused = Launch.of(Launch.commandLine(THIS_JDK, project));
    assertEquals(1, refused.exitCode());
    assertTrue(refused.output().contains("on JDK " + newer), refused.output());
    assertFalse(refused.output().contains("recompile"), refused.output());
  }

  /** The statements declare {@code x}, which the program prints. */
  private void writeMain(String imports, String statements) throws IOException {
    project.writeFile(
        "app/Main.java",
        """
        package app; import static io.numlit.Literals.*; import java.math.BigDecimal; %s
        @io.numlit.NumericLiterals public class Main { public static void main(String[] args) {
          %s
          System.out.println(x);
        } }
        """
            .formatted(imports, statements));
  }

  private void compile(Path jdk, String... options) throws Exception {
    List<String> javac = new ArrayList<>(List.of(jdk.resolve("bin/javac").toString()));
    javac.add("-J-XX:TieredStopAtLevel=1");
    javac.addAll(List.of(options));
    javac.addAll(project.javacArguments());
    Launch compiled = Launch.of(javac);
    assertEquals(0, compiled.exitCode(), compiled.output());
  }

  private void assertAgentAndCommandLineGive(String value, Path jdk, String... options)
      throws Exception {
    Stream<String> withAgent =
        Stream.concat(Stream.of(options), Stream.of("-javaagent:" + AGENT_JAR));
    assertEquals(value, run(jdk, withAgent.toArray(String[]::new)));
    assertEquals(new Launch(0, ""), Launch.of(Launch.commandLine(jdk, project)));
    assertEquals(value, run(jdk, options));
  }

  private String run(Path jdk, String... options) throws Exception {
    List<String> java = new ArrayList<>(Launch.java(jdk, options));
    java.addAll(List.of("-cp", project.classPath(), "app.Main"));
    return Launch.of(java).output().replaceFirst("WARNING: Using incubator.*\\R", "");
  }
}
