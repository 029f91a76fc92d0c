package io.numlit.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A copy of a project of {@code src/it}. */
record Project(Path root) {
  static final Path SETTINGS = built("interpolated-settings.xml").root;

  /** The copy that the invoker plugin has built. */
  static Project built(String name) {
    return new Project(Path.of(System.getProperty("it.builds"), name));
  }

  /** A fresh copy, with the parent of all examples above it. */
  static Project copy(String name, Path folder) throws IOException {
    Path sources = Path.of(System.getProperty("it.sources"));
    Files.copy(sources.resolve("pom.xml"), Files.createDirectories(folder).resolve("pom.xml"));
    for (Path file : new Project(sources.resolve(name)).files("(?!(.*/)?target/).*")) {
      Path copy = folder.resolve(sources.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return new Project(folder.resolve(name));
  }

  /** A project with no source yet, and this configuration of the compiler plugin. */
  static Project empty(Path folder, String compilerConfiguration) throws IOException {
    Files.copy(Path.of(System.getProperty("it.sources"), "pom.xml"), folder.resolve("pom.xml"));
    Path root = Files.createDirectory(folder.resolve("project"));
    Files.writeString(
        root.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <parent><groupId>example</groupId><artifactId>examples</artifactId><version>1.0</version></parent>
          <artifactId>project</artifactId>
          <build><plugins><plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>%s</configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(compilerConfiguration));
    return new Project(root);
  }

  String read(String file) throws IOException {
    return new String(Files.readAllBytes(root.resolve(file)), UTF_8);
  }

  /** Runs Maven, expects it to succeed, and returns its log. */
  String maven(String... arguments) throws MavenInvocationException {
    return mavenOn(Programs.THIS_JDK, arguments);
  }

  String mavenOn(Path jdk, String... arguments) throws MavenInvocationException {
    Queue<String> lines = new ConcurrentLinkedQueue<>();
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setBaseDirectory(root.toFile())
            .setLocalRepositoryDirectory(new File(System.getProperty("it.repository")))
            .setUserSettingsFile(SETTINGS.toFile())
            .setMavenOpts(System.getProperty("it.mavenOpts"))
            .setJavaHome(jdk.toFile())
            .setBatchMode(true)
            .setInputStream(InputStream.nullInputStream())
            .setOutputHandler(lines::add)
            .setErrorHandler(lines::add)
            .addArg("-Dnumlit.version=" + System.getProperty("numlit.version"))
            .addArgs(List.of(arguments));
    int exitCode = new DefaultInvoker().execute(request).getExitCode();
    String log = String.join("\n", lines);
    assertEquals(0, exitCode, log);
    return log;
  }

  /** The files whose relative paths match. */
  List<Path> files(String regex) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).filter(f -> name(f).matches(regex)).toList();
    }
  }

  Map<String, String> digests(String regex) throws IOException, NoSuchAlgorithmException {
    Map<String, String> digests = new TreeMap<>();
    for (Path file : files(regex)) {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      digests.put(name(file), HexFormat.of().formatHex(digest));
    }
    return digests;
  }

  /** What the pattern's group captures in the sources, by {@code File.java:line}. */
  Map<String, String> comments(String regex) throws IOException {
    Map<String, String> found = new TreeMap<>();
    for (Path file : files("(.*/)?src/main/.*\\.java")) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        Matcher comment = Pattern.compile("// " + regex).matcher(lines.get(i));
        if (comment.find()) {
          found.put(file.getFileName() + ":" + (i + 1), comment.group(1));
        }
      }
    }
    return found;
  }

  private String name(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
