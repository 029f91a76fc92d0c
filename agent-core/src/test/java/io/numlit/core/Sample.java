package io.numlit.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.Literals;
import io.numlit.core.classes.ClassFiles;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.hipparchus.dfp.Dfp;

/** A small project: compiled, rewritten and run inside a test. */
final class Sample {
  // One line, so that the line numbers of a sample's members start at 1.
  private static final String HEADER =
      "package demo; import static io.numlit.Literals.*; import io.numlit.*;"
          + " import io.numlit.wide.*; import java.math.*; import java.util.*;"
          + " import java.util.function.*; ";

  private final Path sources;
  private final Path classes;
  private final List<Path> classPath;
  private final Set<String> otherSources = new TreeSet<>();
  private Charset encoding = UTF_8;
  private Linking linking = Linking.DYNAMIC;

  Sample(Path folder) throws IOException {
    sources = Files.createDirectories(folder.resolve("src"));
    classes = Files.createDirectories(folder.resolve("classes"));
    classPath =
        new ArrayList<>(
            List.of(
                classes,
                locationOf(Literals.class),
                locationOf(Dfp.class),
                locationOf(FastMath.class)));
  }

  /** A marked class {@code demo.Demo} with these members, compiled by javac. */
  static Sample marked(Path folder, String members) throws IOException {
    return marked(folder, Compiler.JAVAC, members);
  }

  static Sample marked(Path folder, Compiler compiler, String members) throws IOException {
    return new Sample(folder).write(markedClass(members)).compile(compiler, "-g");
  }

  static Sample unmarked(Path folder, String members) throws IOException {
    return new Sample(folder)
        .write(HEADER + "public class Demo { " + members + "}")
        .compile(Compiler.JAVAC, "-g");
  }

  static String markedClass(String members) {
    return HEADER + "@NumericLiterals public class Demo { " + members + "}";
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds a library to the class path. */
  Sample with(Path library) {
    classPath.add(library);
    return this;
  }

  Sample encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /** Makes the rewrite link ahead of time, for these types. */
  Sample aheadOfTime(String... types) {
    linking = new Linking(true, List.of(types));
    return this;
  }

  Path sourceFile() {
    return sources.resolve("demo/Demo.java");
  }

  Sample write(String source) throws IOException {
    Files.createDirectories(sourceFile().getParent());
    Files.writeString(sourceFile(), source, encoding);
    return this;
  }

  /** Adds a second source file to the package, and returns where it is. */
  Path writeOther(String className, String members) throws IOException {
    Path file = Files.createDirectories(sources.resolve("demo")).resolve(className + ".java");
    otherSources.add(file.toString());
    return Files.writeString(file, HEADER + "class " + className + " { " + members + "}", encoding);
  }

  Sample compile(Compiler compiler, String... options) {
    compiler.compile(arguments(options));
    return this;
  }

  boolean compiles(Compiler compiler) {
    return compiler.run(arguments("-g"), new ByteArrayOutputStream());
  }

  private List<String> arguments(String... options) {
    String path =
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-proc:none", "-nowarn"));
    arguments.addAll(List.of("-encoding", encoding.name(), "-cp", path));
    arguments.addAll(List.of("-d", classes.toString(), sourceFile().toString()));
    arguments.addAll(otherSources);
    return arguments;
  }

  Map<String, byte[]> classFiles() throws IOException {
    Map<String, byte[]> found = new TreeMap<>();
    try (Stream<Path> files = Files.list(classes.resolve("demo"))) {
      for (Path file : files.toList()) {
        found.put("demo/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
    return found;
  }

  Settings settings(boolean requireSource) {
    return new Settings(List.of(sources), classPath, encoding, requireSource, true).with(linking);
  }

  Outcome rewrite() throws IOException {
    return Rewriter.rewrite(settings(true), classFiles());
  }

  /** Rewrites the class files in their folder, and returns a loader for it and the libraries. */
  URLClassLoader rewriteOnDisk() throws IOException {
    Outcome outcome = rewrite();
    assertEquals(List.of(), outcome.errors());
    for (Map.Entry<String, byte[]> next : outcome.rewritten().entrySet()) {
      Files.write(classes.resolve(next.getKey()), next.getValue());
    }
    return new URLClassLoader(ClassFiles.urls(classPath), Sample.class.getClassLoader());
  }

  List<String> errors() throws IOException {
    return rewrite().errors().stream().map(Diagnostic::toString).toList();
  }

  /** What {@code Demo.run()} returns once rewritten. */
  Object run() throws IOException, ReflectiveOperationException {
    return run(rewrite());
  }

  Object run(Outcome outcome) throws IOException, ReflectiveOperationException {
    Method run = load(outcome).getDeclaredMethod("run");
    run.setAccessible(true);
    return run.invoke(null);
  }

  Class<?> load(Outcome outcome) throws IOException, ClassNotFoundException {
    assertEquals(List.of(), outcome.errors());
    return load(outcome.rewritten());
  }

  Class<?> load(Map<String, byte[]> rewritten) throws IOException, ClassNotFoundException {
    Map<String, byte[]> all = new HashMap<>(classFiles());
    all.putAll(rewritten);
    return new ClassLoader(Sample.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = all.get(name.replace('.', '/') + ".class");
        if (bytes == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
      }
    }.loadClass("demo.Demo");
  }
}
