package io.numlit.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.numlit.core.Linking;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
    return java(
            "--class-path",
            classes + File.pathSeparator + Programs.joined(LIBRARIES),
            "example.Main")
        .replaceAll("Alice: (\\w{64})\\s+Bob: +\\1", "one secret");
  }

  @Test
  void namedModulesPrintTheSame() throws Exception {
    Path numerics = Programs.numerics();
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
    return java("--module-path", Programs.joined(List.of(modules)), "--module", main);
  }

  private static Path asBuilt(String example) {
    return Project.built(example).root().resolve("target/classes");
  }

  private Path link(String example, String pathOption, List<Path> path, String types)
      throws Exception {
    Path sources = Project.built(example).root().resolve("src/main/java");
    Linking linking = new Linking(true, types.isEmpty() ? List.of() : List.of(types.split(" ")));
    Path classes = Programs.build(sources, folder.resolve(example), pathOption, path, linking);
    for (Path file : new Project(classes).files(".*\\.class")) {
      assertFalse(
          Files.readString(file, ISO_8859_1).contains("runtime/Bootstraps"), file::toString);
    }
    return classes;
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
