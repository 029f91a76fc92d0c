package io.numlit.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes small programs, and runs them and other commands in processes of their own. */
final class Programs {
  static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  /** The value of {@code -Dnumlit.secondJdk}, or empty. */
  static final String SECOND_JDK = System.getProperty("numlit.secondJdk", "");

  /** A finished process, with its two output streams as one. */
  record Finished(int exitCode, String output) {}

  private Programs() {}

  /** A class in the package {@code example} that prints the expression, which is on line 4. */
  static Path write(Path sourceRoot, String name, String expression) throws IOException {
    return Files.writeString(
        Files.createDirectories(sourceRoot.resolve("example")).resolve(name + ".java"),
        """
        package example; import static io.numlit.Literals.*; import java.math.BigDecimal;
        @io.numlit.NumericLiterals public class %s {
          static BigDecimal value() {
            return %s;
          }
          public static void main(String[] args) { System.out.println(value()); }
        }
        """
            .formatted(name, expression));
  }

  /** What a class of {@link #write} prints. */
  static String output(Path jdk, String name, Path... classFolders) throws Exception {
    StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
    for (Path folder : classFolders) {
      classPath.append(File.pathSeparator).append(folder);
    }
    String java = jdk.resolve("bin/java").toString();
    Finished run = run(jdk, List.of(java, "-cp", classPath.toString(), "example." + name));
    assertEquals(0, run.exitCode(), run.output());
    return run.output();
  }

  static Finished run(Path folder, List<String> command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Finished(process.waitFor(), output.strip());
  }
}
