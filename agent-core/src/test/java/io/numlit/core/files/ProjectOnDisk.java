package io.numlit.core.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.Literals;
import io.numlit.core.Outcome;
import io.numlit.core.Settings;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A project in Maven's layout, whose classes each have a value and print it. */
public final class ProjectOnDisk {
  public static final Path NUMERICS =
      Path.of(
          URI.create(
              Literals.class.getProtectionDomain().getCodeSource().getLocation().toString()));

  private static final String TEMPLATE =
      """
      package %s; import static io.numlit.Literals.*; import java.math.BigDecimal;
      @io.numlit.NumericLiterals public class %s implements java.util.concurrent.Callable<Object> {
        public BigDecimal call() { return %s; }
        public static void main(String[] args) { System.out.println(new %2$s().call()); }
      }
      """;

  public final Path sources;
  public final Path classes;

  public ProjectOnDisk(Path root) {
    this(root.resolve("src/main/java"), root.resolve("target/classes"));
  }

  public ProjectOnDisk(Path sources, Path classes) {
    this.sources = sources;
    this.classes = classes;
  }

  /** Writes a class such as {@code a.Half}, with the expression on line 3. */
  public ProjectOnDisk write(String className, String expression) throws IOException {
    String[] name = className.split("\\.", 2);
    writeFile(name[0] + "/" + name[1] + ".java", TEMPLATE.formatted(name[0], name[1], expression));
    return this;
  }

  /** Writes any source, at a path such as {@code a/Half.java}. */
  public void writeFile(String path, String text) throws IOException {
    Path file = sources.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  public List<String> javacArguments() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", UTF_8.name(), "-cp", classPath()));
    arguments.addAll(List.of("-d", classes.toString()));
    filesUnder(sources).forEach(file -> arguments.add(file.toString()));
    return arguments;
  }

  public ProjectOnDisk compile() throws IOException {
    String[] arguments = javacArguments().toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    return this;
  }

  /** {@code releaseSources} has the source roots of each folder in META-INF/versions. */
  Outcome rewrite(Map<Integer, List<Path>> releaseSources) throws IOException {
    Settings settings =
        new Settings(List.of(sources), List.of(classes, NUMERICS), UTF_8, true, true);
    return new FolderRewrite(classes, settings, releaseSources, path -> true).run();
  }

  public String classPath() {
    return classes + File.pathSeparator + NUMERICS;
  }

  public String valueOf(String className) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      Object instance = loader.loadClass(className).getConstructor().newInstance();
      return String.valueOf(((Callable<?>) instance).call());
    }
  }

  /** The content of every file in the class folder. */
  public Map<Path, String> snapshot() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    for (Path file : filesUnder(classes)) {
      contents.put(classes.relativize(file), HexFormat.of().formatHex(Files.readAllBytes(file)));
    }
    return contents;
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
