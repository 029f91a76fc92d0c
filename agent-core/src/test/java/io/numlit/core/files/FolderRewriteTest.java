package io.numlit.core.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.Diagnostic;
import io.numlit.core.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderRewriteTest {
  @TempDir Path root;
  private ProjectOnDisk project;

  @BeforeEach
  void writeTwoMarkedClasses() throws IOException {
    project = new ProjectOnDisk(root).write("a.Half", "lit(1 / 2)").write("b.Price", "lit(1.10)");
  }

  @Test
  void rewritesOnceAndTouchesNothingElse() throws Exception {
    project.write("a.Plain", "BigDecimal.ONE").compile();
    Path plain = project.classes.resolve("a/Plain.class");
    Files.setLastModifiedTime(plain, FileTime.fromMillis(0));

    assertEquals(Set.of("a/Half.class", "b/Price.class"), rewrite().rewritten().keySet());
    assertEquals("0.5", project.valueOf("a.Half"));
    assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(plain));
    assertEquals(3, project.snapshot().size());
    assertEquals(Map.of(), rewrite().rewritten());
  }

  @Test
  void reportsEveryErrorAndChangesNoFile() throws IOException {
    project.write("a.Third", "lit(1 / 3)").write("b.Word", "lit(\"one\")").compile();
    Map<Path, String> before = project.snapshot();
    assertEquals(List.of("Third.java", "Word.java"), filesWithErrors(rewrite()));
    assertEquals(before, project.snapshot());
  }

  @Test
  void truncatedClassIsNamedAndARecompileMendsIt() throws Exception {
    project.compile();
    Path file = project.classes.resolve("a/Half.class");
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {0, 9, whole.length / 2, whole.length - 1}) {
      Files.write(file, Arrays.copyOf(whole, length));
      Map<Path, String> before = project.snapshot();
      assertEquals(List.of("a/Half.class"), filesWithErrors(rewrite()), "at length " + length);
      assertEquals(before, project.snapshot());
    }
    project.compile();
    assertEquals(List.of(), rewrite().errors());
    assertEquals("0.5", project.valueOf("a.Half"));
  }

  @Test
  void finishesWhatAKilledRunLeft() throws IOException {
    project.compile();
    Path price = project.classes.resolve("b/Price.class");
    byte[] original = Files.readAllBytes(price);
    rewrite();
    Map<Path, String> finished = project.snapshot();
    Files.write(price, original);
    Files.write(price.resolveSibling("1f-1" + AtomicFiles.STAGED_SUFFIX), new byte[] {1, 2});

    assertEquals(Set.of("b/Price.class"), rewrite().rewritten().keySet());
    assertEquals(finished, project.snapshot());
  }

  @Test
  void oneFileThatCannotBeWrittenKeepsAllAsTheyWere() throws IOException {
    Map<Path, String> before = project.compile().snapshot();
    Map<Path, byte[]> contents = new TreeMap<>();
    contents.put(project.classes.resolve("a/Half.class"), new byte[1]);
    contents.put(project.classes.resolve("no-such-folder/Other.class"), new byte[1]);
    assertThrows(IOException.class, () -> AtomicFiles.replace(contents));
    assertEquals(before, project.snapshot());
  }

  @Test
  void eachReleaseIsMatchedOnlyAgainstItsOwnSources() throws Exception {
    project.compile();
    ProjectOnDisk release =
        new ProjectOnDisk(root.resolve("java21"), project.classes.resolve("META-INF/versions/21"))
            .write("b.Price", "lit(1.1000)")
            .compile();
    Map<Path, String> before = project.snapshot();
    assertEquals(List.of("Price.java"), filesWithErrors(rewrite()));
    assertEquals(before, project.snapshot());

    assertEquals(List.of(), project.rewrite(Map.of(21, List.of(release.sources))).errors());
    assertEquals("1.10", project.valueOf("b.Price"));
    assertEquals("1.1000", release.valueOf("b.Price"));
  }

  @Test
  void missingFolderIsNamed() {
    String message = assertThrows(IOException.class, this::rewrite).getMessage();
    assertTrue(message.startsWith("Cannot rewrite the classes in " + project.classes), message);
  }

  private Outcome rewrite() throws IOException {
    return project.rewrite(Map.of());
  }

  private static List<String> filesWithErrors(Outcome outcome) {
    return outcome.errors().stream().map(Diagnostic::file).toList();
  }
}
