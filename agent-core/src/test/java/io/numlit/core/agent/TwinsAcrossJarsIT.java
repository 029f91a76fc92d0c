package io.numlit.core.agent;

import static io.numlit.core.agent.Launch.AGENT_JAR;
import static io.numlit.core.agent.Launch.THIS_JDK;
import static io.numlit.core.agent.Launch.tool;
import static io.numlit.core.files.ProjectOnDisk.NUMERICS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.files.ProjectOnDisk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program calls the twins of a library, through the command line and under the agent. */
class TwinsAcrossJarsIT {
  private static final Launch RIGHT = new Launch(0, "0.4444444444444444444444443 refused");

  @TempDir Path root;
  private ProjectOnDisk library;
  private ProjectOnDisk program;

  @BeforeEach
  void compile() throws IOException {
    library = new ProjectOnDisk(root.resolve("library"));
    library.writeFile(
        "lib/Constants.java",
        "package lib; class Constants { static final double THIRD = 1.0 / 3; }");
    library.writeFile(
        "lib/Curve.java",
        "package lib; public class Curve { @io.numlit.AnyNumber public double at(double x) { return x * Constants.THIRD; } }");
    library.compile();
    program = new ProjectOnDisk(root.resolve("program"));
    program.writeFile(
        "app/Main.java",
        """
        package app; import static io.numlit.Literals.*; import io.numlit.*; import java.math.BigDecimal;
        public class Main {
          @AnyNumber static double twice(lib.Curve curve, double x) { return curve.at(x + curve.at(x)); }
          @NumericLiterals(precision = 25) public static void main(String[] args) throws Exception {
            BigDecimal value = lit(twice(new lib.Curve(), 1));
            lib.Curve unseen = (lib.Curve) Class.forName("late.Line").getConstructor().newInstance();
            try {
              value = lit(unseen.at(1));
            } catch (LiteralException e) {
              System.out.println(value + " refused");
            }
          }
        }
        """);
    compileAgainstLibrary(program);
    ProjectOnDisk late = new ProjectOnDisk(root.resolve("late"));
    late.writeFile(
        "late/Line.java",
        "package late; public class Line extends lib.Curve { public double at(double x) { return x; } }");
    compileAgainstLibrary(late);
  }

  @Test
  void aRewrittenJarNeedsNoSource() throws Exception {
    assertEquals(new Launch(0, ""), Launch.of(Launch.commandLine(THIS_JDK, library)));
    String classPath = classPathWith(jarOfLibrary());
    assertEquals(new Launch(0, ""), rewriteProgram(classPath));
    assertEquals(RIGHT, Launch.of(Launch.java(THIS_JDK, "-cp", classPath, "app.Main")));
  }

  @Test
  void aJarThatWasBuiltWithoutNumlitIsNamed() throws Exception {
    Launch launch = rewriteProgram(classPathWith(jarOfLibrary()));
    assertEquals(1, launch.exitCode());
    for (String place : List.of("Main.java:3: ", "Main.java:8: ")) {
      assertTrue(
          launch.output().contains(place + "Curve.at is marked @AnyNumber but has no twin"),
          launch.output());
    }
  }

  @Test
  void theAgentAddsTwinsAsClassesLoad() throws Exception {
    String classPath = classPathWith(library.classes);
    assertEquals(
        RIGHT,
        Launch.of(Launch.java(THIS_JDK, "-javaagent:" + AGENT_JAR, "-cp", classPath, "app.Main")));
  }

  private void compileAgainstLibrary(ProjectOnDisk project) throws IOException {
    List<String> arguments = project.javacArguments();
    arguments.set(arguments.indexOf("-cp") + 1, library.classPath());
    tool("javac", arguments.toArray(String[]::new));
  }

  private Path jarOfLibrary() {
    Path jar = root.resolve("library.jar");
    tool("jar", "cf", jar.toString(), "-C", library.classes.toString(), ".");
    return jar;
  }

  private String classPathWith(Path classesOfLibrary) {
    return Stream.of(
            program.classes, classesOfLibrary, root.resolve("late/target/classes"), NUMERICS)
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private Launch rewriteProgram(String classPath) throws Exception {
    return Launch.of(
        Launch.java(THIS_JDK, "-jar", AGENT_JAR, "-cp", classPath, program.classes.toString()));
  }
}
