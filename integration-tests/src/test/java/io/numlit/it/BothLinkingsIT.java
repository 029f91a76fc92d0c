package io.numlit.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.numlit.Literals;
import io.numlit.core.Linking;
import io.numlit.core.Settings;
import io.numlit.core.files.FolderRewrite;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Linked ahead of time, each example prints what it does as Maven has built it. */
class BothLinkingsIT {
  private static final List<Path> LIBRARIES =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .toList();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          any-number | ''
          generic-math | Float Double BigDecimal/50/HALF_UP
          invoice | ''
          kepler | Double org.apache.commons.numbers.core.DD org.hipparchus.dfp.Dfp org.hipparchus.analysis.differentiation.Gradient
          units | ''
          wide-integers | ''
          x25519 | ''
          """)
  void printsTheSame(String example, String types) throws Exception {
    Path linked = link(example, "--class-path", LIBRARIES, types);
    assertEquals(output(asBuilt(example)), output(linked));
  }

  private String output(Path classes) throws Exception {
    // The secret of a key agreement is random, but both sides must find the same.
    return java("--class-path", joined(List.of(classes), LIBRARIES), "example.Main")
        .replaceAll("Alice: (\\w{64})\\s+Bob: +\\1", "one secret");
  }

  @Test
  void namedModulesPrintTheSame() throws Exception {
    Path numerics =
        Path.of(Literals.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path library =
        link("multi-module/library", "--module-path", List.of(numerics), "Double BigDecimal");
    Path application =
        link("multi-module/application", "--module-path", List.of(library, numerics), "");
    assertEquals(
        moduleOutput(
            numerics, asBuilt("multi-module/library"), asBuilt("multi-module/application")),
        moduleOutput(numerics, library, application));
  }

  private String moduleOutput(Path... modules) throws Exception {
    String main = "example.application/example.application.Main";
    return java("--module-path", joined(List.of(modules), List.of()), "--module", main);
  }

  private static Path asBuilt(String example) {
    return Project.built(example).root().resolve("target/classes");
  }

  private Path link(String example, String pathOption, List<Path> path, String types)
      throws Exception {
    Project project = Project.built(example);
    Path classes = Files.createDirectories(folder.resolve(example));
    List<String> arguments = new ArrayList<>(List.of("-g", "-encoding", "UTF-8", "-proc:none"));
    arguments.addAll(List.of(pathOption, joined(path, List.of()), "-d", classes.toString()));
    project.files("src/main/java/.*\\.java").forEach(file -> arguments.add(file.toString()));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));

    List<Path> sources = List.of(project.root().resolve("src/main/java"));
    List<Path> classPath = Stream.concat(Stream.of(classes), path.stream()).toList();
    Linking linking = new Linking(true, types.isEmpty() ? List.of() : List.of(types.split(" ")));
    Settings settings = new Settings(sources, classPath, UTF_8, true, true).with(linking);
    assertEquals(
        List.of(), new FolderRewrite(classes, settings, Map.of(), name -> true).run().errors());
    for (Path file : new Project(classes).files(".*\\.class")) {
      assertFalse(
          Files.readString(file, ISO_8859_1).contains("runtime/Bootstraps"), file::toString);
    }
    return classes;
  }

  private static String joined(List<Path> first, List<Path> rest) {
    return Stream.concat(first.stream(), rest.stream())
        .map(Path::toString)
        .collect(joining(File.pathSeparator));
  }

  private String java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Programs.THIS_JDK.resolve("bin/java").toString());
    Programs.Finished run = Programs.run(folder, command);
    assertEquals(0, run.exitCode(), run.output());
    assertFalse(run.output().isEmpty());
    return run.output();
  }
}
