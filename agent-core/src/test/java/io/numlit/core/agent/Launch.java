package io.numlit.core.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.core.files.ProjectOnDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A finished process, with its two output streams as one. */
record Launch(int exitCode, String output) {
  static final String AGENT_JAR = System.getProperty("numlit.agentJar");
  static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  private static final String SECOND_JDK = System.getProperty("numlit.secondJdk", "");

  /** The JDK of {@code -Dnumlit.secondJdk}, or else this one. */
  static final Path NEWEST_JDK = SECOND_JDK.isEmpty() ? THIS_JDK : Path.of(SECOND_JDK);

  static int releaseOf(Path jdk) throws IOException {
    String description = Files.readString(jdk.resolve("release"));
    return Integer.parseInt(description.replaceAll("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
  }

  static List<String> java(Path jdk, String... arguments) {
    Stream<String> java = Stream.of(jdk.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1");
    return Stream.concat(java, Stream.of(arguments)).toList();
  }

  static List<String> commandLine(Path jdk, ProjectOnDisk project) {
    return java(jdk, "-jar", AGENT_JAR, "-cp", project.classPath(), project.classes.toString());
  }

  /** Runs a tool of this JDK in this process, which must succeed. */
  static void tool(String name, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
  }

  static Launch of(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    // A deadlock in the agent should fail the test, not hang the build.
    CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(process::destroyForcibly);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Launch(process.waitFor(), output.strip());
  }
}
