package io.numlit.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A working day on one copy of the multi-module project, without a clean. */
@TestMethodOrder(OrderAnnotation.class)
class RebuildIT {
  private static final String CLASSES = ".*/target/classes/.*\\.class";
  private static final String OUTPUT = CLASSES + "|.*/target/[^/]*\\.jar";

  private static Project project;

  @BeforeAll
  static void buildInAnAwkwardPlace(@TempDir Path folder) throws Exception {
    project = Project.copy("multi-module", folder.resolve("mes données à l'été"));
    project.maven("verify");
  }

  @Test
  @Order(1)
  void twoCleanBuildsGiveIdenticalBytes() throws Exception {
    Map<String, String> first = Project.built("multi-module").digests(OUTPUT);
    assertTrue(first.containsKey("shaded/target/all.jar"), first::toString);
    assertEquals(first, project.digests(OUTPUT));
  }

  @Test
  @Order(2)
  void rebuildTouchesNoClassInAnyModule() throws Exception {
    Map<Path, FileTime> before = modificationTimes(CLASSES);
    String log = project.maven("verify");
    assertFalse(log.contains("Compiling"), log);
    assertEquals(before, modificationTimes(CLASSES));
  }

  @Test
  @Order(3)
  void editThatJavacCannotSeeReachesTheProgram() throws Exception {
    Path source = project.root().resolve("library/src/main/java/example/library/Interest.java");
    Files.writeString(source, Files.readString(source).replace("00001", "00002"));
    String log = project.maven("verify", "-Dnumlit.explain");
    assertEquals(2, log.lines().filter(l -> l.startsWith("1.05000000000000000002 ")).count(), log);
    assertTrue(
        log.contains("Interest.java:13: lit(val(amount) * 1.05000000000000000002) in T"), log);
  }

  @Test
  @Order(4)
  void buildAfterASkippedRewriteCatchesUp() throws Exception {
    Map<String, String> rewritten = project.digests(OUTPUT);
    Files.delete(project.root().resolve("library/target/classes/example/library/Interest.class"));
    project.maven("package", "-pl", "library", "-Dnumlit.skip");
    assertFalse(rewritten.equals(project.digests(OUTPUT)));
    project.maven("verify");
    assertEquals(rewritten, project.digests(OUTPUT));
  }

  private static Map<Path, FileTime> modificationTimes(String regex) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (Path file : project.files(regex)) {
      times.put(file, Files.getLastModifiedTime(file));
    }
    return times;
  }
}
