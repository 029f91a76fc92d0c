package io.numlit.core.agent;

import static io.numlit.core.agent.Launch.AGENT_JAR;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.core.files.ProjectOnDisk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class files of every release from 17 to that of this JDK, or of {@code -Dnumlit.secondJdk}. */
class ClassVersionsIT {
  private static final Path JDK = Launch.NEWEST_JDK;
  private static final int MAJOR_VERSION_OFFSET = 44;

  @TempDir Path root;

  @Test
  void agentAndCommandLineRewriteEachAndKeepItsVersion() throws Exception {
    int newest = Launch.releaseOf(JDK);
    List<Integer> releases = IntStream.rangeClosed(17, newest).boxed().toList();
    // Each class adds a half to the one before it.
    String before = "BigDecimal.ZERO";
    ProjectOnDisk project = new ProjectOnDisk(root);
    for (int release : releases) {
      project.write("a.Java" + release, "lit(val(" + before + ") + 1 / 2)");
      before = "new Java" + release + "().call()";
      List<String> javac = new ArrayList<>(List.of(JDK.resolve("bin/javac").toString()));
      javac.addAll(List.of("--release", "" + release, "-cp", project.classPath()));
      javac.addAll(List.of("-d", "" + project.classes));
      javac.add(project.sources.resolve("a/Java" + release + ".java").toString());
      assertEquals(new Launch(0, ""), Launch.of(javac));
    }
    Launch printsSum = new Launch(0, String.valueOf(releases.size() / 2.0));
    String main = "a.Java" + newest;
    String agent = "-javaagent:" + AGENT_JAR;

    assertEquals(printsSum, Launch.of(Launch.java(JDK, agent, "-cp", project.classPath(), main)));
    assertEquals(new Launch(0, ""), Launch.of(Launch.commandLine(JDK, project)));
    assertEquals(printsSum, Launch.of(Launch.java(JDK, "-cp", project.classPath(), main)));
    for (int release : releases) {
      byte[] classFile = Files.readAllBytes(project.classes.resolve("a/Java" + release + ".class"));
      assertEquals(release + MAJOR_VERSION_OFFSET, classFile[7]);
    }
  }
}
