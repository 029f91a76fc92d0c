package io.numlit.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.Literals;
import io.numlit.core.Linking;
import io.numlit.core.Settings;
import io.numlit.core.files.FolderRewrite;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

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

  static Path numerics() throws URISyntaxException {
    return Path.of(Literals.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  static String joined(List<Path> path) {
    return path.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  /** Compiles and rewrites without Maven. {@code pathOption} tells javac what {@code path} is. */
  static Path build(Path sources, Path classes, String pathOption, List<Path> path, Linking linking)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-g", "-encoding", "UTF-8", "-proc:none"));
    arguments.addAll(
        List.of(pathOption, joined(path), "-d", Files.createDirectories(classes).toString()));
    new Project(sources).files(".*\\.java").forEach(file -> arguments.add(file.toString()));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    List<Path> classPath = Stream.concat(Stream.of(classes), path.stream()).toList();
    Settings settings = new Settings(List.of(sources), classPath, UTF_8, true, true).with(linking);
    assertEquals(
        List.of(), new FolderRewrite(classes, settings, Map.of(), name -> true).run().errors());
    return classes;
  }

  static Finished run(Path folder, List<String> command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Finished(process.waitFor(), output.strip());
  }
}
