package io.numlit.core.agent;

import static io.numlit.core.agent.Launch.AGENT_JAR;
import static io.numlit.core.agent.Launch.THIS_JDK;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.files.ProjectOnDisk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command line does its work in a second JVM, where nothing speaks against that. */
class SecondJvmIT {
  private static final String JAVA = THIS_JDK.resolve("bin/java").toString();

  /** Its converter tells in which JVM the build runs it, and hangs on a 9. */
  private static final String PROBE =
      """
      package a;
      public class Probe {
        @io.numlit.FromLiteral public static Probe of(String text) throws Exception {
          boolean tuned = java.lang.management.ManagementFactory.getRuntimeMXBean()
              .getInputArguments().contains("-XX:TieredStopAtLevel=1");
          System.out.println(tuned ? "second JVM" : "first JVM");
          Thread.sleep(text.equals("9") ? 600_000 : 0);
          return new Probe();
        }
        @io.numlit.NumericLiterals static Probe value() { return io.numlit.Literals.lit(%d); }
      }
      """;

  @TempDir Path root;
  private ProjectOnDisk project;

  @BeforeEach
  void writeProject() throws IOException {
    project = new ProjectOnDisk(root.resolve("a spaced folder"));
    project.write("a.Price", "lit(1.10)").writeFile("a/Probe.java", PROBE.formatted(1));
  }

  @Test
  void plainLaunchRewritesInTheSecondJvm() throws Exception {
    assertRewritesIn("second JVM", command("-jar", AGENT_JAR));
  }

  @Test
  void anyJvmOptionKeepsTheWorkInTheFirst() throws Exception {
    assertRewritesIn("first JVM", command("-Dchosen=1", "-jar", AGENT_JAR));
  }

  @Test
  void programThatCallsTheCommandKeepsItInItsOwnJvm() throws Exception {
    Path caller = root.resolve("Caller.java");
    Files.writeString(
        caller,
        "class Caller { public static void main(String[] a) { io.numlit.core.cli.Main.main(a); } }");
    Launch.tool("javac", "-cp", AGENT_JAR, caller.toString());

    assertRewritesIn("first JVM", command("-cp", AGENT_JAR + File.pathSeparator + root, "Caller"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void argumentsMayComeFromTheStandardInput() throws Exception {
    String script = "printf '\"%s\"\\n' \"${@:3}\" | \"$1\" -jar \"$2\" @/dev/stdin";
    List<String> command = new ArrayList<>(List.of("bash", "-c", script, "bash"));
    command.addAll(command(AGENT_JAR));

    assertRewritesIn("first JVM", command);
  }

  @Test
  void errorsAndExitCodesComeThrough() throws Exception {
    project.write("a.Third", "lit(1 / 3)").compile();

    Launch refused = Launch.of(command("-jar", AGENT_JAR));
    assertEquals(1, refused.exitCode(), refused.output());
    assertTrue(refused.output().contains("Third.java:3: "), refused.output());
    assertEquals(2, Launch.of(List.of(JAVA, "-jar", AGENT_JAR)).exitCode());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void killingTheFirstJvmEndsTheSecond() throws Exception {
    project.writeFile("a/Probe.java", PROBE.formatted(9));
    project.compile();
    // The output of cat ends only when both JVMs have closed theirs.
    List<Process> pipeline =
        ProcessBuilder.startPipeline(
            List.of(new ProcessBuilder(command("-jar", AGENT_JAR)), new ProcessBuilder("cat")));
    assertEquals("second JVM", pipeline.get(1).inputReader().readLine());

    pipeline.get(0).destroyForcibly();

    assertTrue(pipeline.get(1).waitFor(20, SECONDS));
  }

  private List<String> command(String... launcherArguments) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(List.of(launcherArguments));
    command.addAll(List.of("-cp", project.classPath(), project.classes.toString()));
    return command;
  }

  private void assertRewritesIn(String jvm, List<String> command) throws Exception {
    project.compile();

    Launch launch = Launch.of(command);

    assertEquals(0, launch.exitCode(), launch.output());
    assertEquals(List.of(jvm), launch.output().lines().distinct().toList());
    assertEquals("1.10", project.valueOf("a.Price"));
  }
}
