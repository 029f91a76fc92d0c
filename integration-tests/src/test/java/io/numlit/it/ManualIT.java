package io.numlit.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.Outcome;
import io.numlit.core.Settings;
import io.numlit.core.files.FolderRewrite;
import io.numlit.it.Page.Program;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The code in the README and the manual does what they say. */
class ManualIT {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  static List<Program> programs() throws IOException {
    List<Program> programs =
        new ArrayList<>(Page.read(Page.CHECKOUT.resolve("README.md")).programs());
    try (Stream<Path> pages = Files.list(Page.MANUAL)) {
      for (Path page : pages.sorted().toList()) {
        programs.addAll(Page.read(page).programs());
      }
    }
    return programs;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsWhatFollowsIt(Program program) throws Exception {
    Path source = Files.writeString(folder.resolve(program + ".java"), program.source());
    String[] arguments = {"-g", "-encoding", "UTF-8", "-cp", CLASS_PATH, source.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));

    List<Path> classPath = new ArrayList<>(List.of(folder));
    Pattern.compile(File.pathSeparator)
        .splitAsStream(CLASS_PATH)
        .map(Path::of)
        .forEach(classPath::add);
    Settings settings = new Settings(List.of(folder), classPath, UTF_8, true, true);
    Outcome outcome = new FolderRewrite(folder, settings, Map.of(), name -> true).run();
    String errors = outcome.errors().stream().map(error -> error + "\n").collect(joining());
    assertEquals(program.output(), errors.isEmpty() ? run(program) : errors);
  }

  private String run(Program program) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream usual = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> main = loader.loadClass(program.className());
      main.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(usual);
    }
    return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  @Test
  void theFirstProjectBuildsAndRunsAsWritten() throws Exception {
    Page page = Page.read(Page.MANUAL.resolve("getting-started.md"));
    String pom = page.first("xml");
    assertTrue(
        pom.contains(">" + System.getProperty("numlit.version") + "<"), "the version is old");
    Files.writeString(folder.resolve("pom.xml"), pom);
    Program first = page.programs().get(0);
    Path sources = Files.createDirectories(folder.resolve("src/main/java"));
    Files.writeString(sources.resolve(first + ".java"), first.source());

    String log =
        new Project(folder).maven("process-classes", "exec:java", "-Dexec.mainClass=" + first);
    assertTrue(log.contains(first.output()), log);
  }
}
