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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs programs under the agent jar, as an IDE's Run button does. */
class AgentIT {
  private static final Launch PRINTS_HALF = new Launch(0, "0.5");

  @TempDir Path root;
  private ProjectOnDisk project;

  @BeforeEach
  void compile() throws IOException {
    project = new ProjectOnDisk(root.resolve("mon été")).write("a.Half", "lit(1 / 2)").compile();
  }

  @Test
  void rewritesInMemoryWithSourcesFromTheUsualFolder() throws Exception {
    var before = project.snapshot();
    assertEquals(PRINTS_HALF, underAgent("", "-cp", project.classPath(), "a.Half"));
    assertEquals(before, project.snapshot());
  }

  @Test
  void worksOnTheModulePath() throws Exception {
    Files.writeString(
        project.sources.resolve("module-info.java"), "module app { requires io.numlit; }");
    List<String> arguments = project.javacArguments();
    arguments.addAll(List.of("--module-path", NUMERICS.toString()));
    tool("javac", arguments.toArray(String[]::new));
    assertEquals(PRINTS_HALF, underAgent("", "-p", project.classPath(), "-m", "app/a.Half"));
  }

  @Test
  void takesTheSourcesOfAJarFromItsOption() throws Exception {
    Path jar = root.resolve("app.jar");
    tool("jar", "cf", jar.toString(), "-C", project.classes.toString(), ".");
    String classPath = jar + File.pathSeparator + NUMERICS;
    Launch launch = underAgent("=explain,sources=" + project.sources, "-cp", classPath, "a.Half");
    assertTrue(
        launch.output().matches("\\[numlit] Half.java:3: lit\\(1 / 2\\) in .*\\R0.5"), "" + launch);
  }

  @Test
  void leavesProcessedClassesAloneAndNeedsNoSourceForThem() throws Exception {
    assertEquals(new Launch(0, ""), Launch.of(Launch.commandLine(THIS_JDK, project)));
    Files.delete(project.sources.resolve("a/Half.java"));
    assertEquals(PRINTS_HALF, underAgent("=explain", "-cp", project.classPath(), "a.Half"));
  }

  @Test
  void printsWhyAClassWasNotRewritten() throws Exception {
    project.write("a.Half", "lit(3 / 2)");
    Launch launch = underAgent("", "-cp", project.classPath(), "a.Half");
    assertEquals(1, launch.exitCode());
    assertTrue(launch.output().startsWith("[numlit] error: Half.java:3: "), launch.output());
    assertTrue(launch.output().contains("io.numlit.LiteralException"), launch.output());
    assertEquals(2, launch.output().lines().filter(line -> line.startsWith("[numlit]")).count());
  }

  @Test
  void ignoresTheJdkAndLibrariesThatCallNoMarker() throws Exception {
    String classPath = System.getProperty("java.class.path");
    String source = project.sources.resolve("a/Half.java").toString();
    assertEquals(
        new Launch(0, ""),
        underAgent(
            "=explain",
            "-cp",
            classPath,
            "org.eclipse.jdt.internal.compiler.batch.Main",
            "-17",
            "-nowarn",
            "-proc:none",
            source));
  }

  @Test
  void badOptionEndsTheJvmWithOneLine() throws Exception {
    Launch launch = underAgent("=source=src", "-cp", project.classPath(), "a.Half");
    assertEquals(2, launch.exitCode());
    assertTrue(launch.output().matches("\\[numlit] Bad agent option .*"), launch.output());
  }

  @Test
  void jarHoldsNoClassThatAProgramCouldAlsoHave() throws IOException {
    try (JarFile jar = new JarFile(AGENT_JAR)) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("io/numlit/core/"))
              .toList());
    }
  }

  private static Launch underAgent(String options, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(Launch.java(THIS_JDK, "-javaagent:" + AGENT_JAR + options));
    command.addAll(List.of(arguments));
    return Launch.of(command);
  }
}
