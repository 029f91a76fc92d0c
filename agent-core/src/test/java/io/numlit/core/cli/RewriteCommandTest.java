package io.numlit.core.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.files.ProjectOnDisk;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriteCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path root;
  private ProjectOnDisk project;

  @BeforeEach
  void compile() throws IOException {
    project = new ProjectOnDisk(root).write("a.Half", "lit(1 / 2)").compile();
  }

  @Test
  void findsTheUsualSourcesAndIsSilent() throws Exception {
    assertEquals(0, rewrite());
    assertEquals("", out + "" + err);
    assertEquals("0.5", project.valueOf("a.Half"));
  }

  @Test
  void explainsEachSite() {
    assertEquals(0, rewrite("--explain"));
    assertTrue(
        out.toString().matches("Half.java:3: lit\\(1 / 2\\) in .*BigDecimal.*\\R"), "" + out);
  }

  @Test
  void sourcesElsewhereMustBeNamed() throws Exception {
    Path moved = Files.move(project.sources, root.resolve("elsewhere"));
    assertEquals(1, rewrite());
    assertTrue(err.toString().startsWith("Half.java:"), "" + err);
    assertEquals(0, rewrite("--source-path", moved.toString()));
    assertEquals("0.5", project.valueOf("a.Half"));
  }

  @Test
  void foldedConstantsAreOptInAndWarnedOf() throws Exception {
    Files.delete(project.sources.resolve("a/Half.java"));
    assertEquals(0, rewrite("--no-require-source"));
    assertTrue(err.toString().startsWith("warning: Half.java"), "" + err);
    assertEquals("0", project.valueOf("a.Half"));
  }

  @Test
  void missingNumericsSaysWhatToDeclare() {
    assertEquals(1, run(project.classes.toString()));
    assertTrue(err.toString().contains("io.numlit:numlit-numerics"), "" + err);
  }

  @Test
  void damagedFilesThatTheCodeDoesNotNeedAreSkipped() throws Exception {
    Path jar = Files.writeString(root.resolve("damaged.jar"), "no zip file");
    Files.writeString(project.classes.resolve("module-info.class"), "no class file");
    run("-cp", jar + File.pathSeparator + project.classPath(), project.classes.toString());
    assertEquals("", err.toString());
    assertEquals("0.5", project.valueOf("a.Half"));
  }

  /** These names are released: add to the list, and never take from it. */
  @ParameterizedTest
  @CsvSource({
    "-cp, String", "--class-path, String", "--source-path, String", "--release-source-path, Map",
    "--encoding, Charset", "--no-require-source, boolean", "--explain, boolean", "-h, boolean",
    "--help, boolean"
  })
  void releasedOptionsKeepTheirNamesAndTypes(String name, String type) {
    assertEquals(
        type, Main.commandLine().getCommandSpec().optionsMap().get(name).type().getSimpleName());
  }

  @Test
  void badUsageIsExitCodeTwo() {
    assertEquals(2, run());
    assertEquals(2, rewrite("--encoding", "Klingon"));
    assertEquals(2, run(root.resolve("nowhere").toString()));
    assertTrue(err.toString().contains("nowhere is not a folder"), "" + err);
    assertEquals(0, run("--help"));
    assertTrue(out.toString().contains("Exit codes:"), "" + out);
  }

  private int rewrite(String... options) {
    Stream<String> usual = Stream.of("-cp", project.classPath(), project.classes.toString());
    return run(Stream.concat(Stream.of(options), usual).toArray(String[]::new));
  }

  private int run(String... arguments) {
    return Main.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(arguments);
  }
}
