package io.numlit.core.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathsTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "target/classes, src/main/java",
    "target/classes, target/generated-sources/annotations",
    "target/test-classes, src/test/java",
    "build/classes/java/integration, src/integration/java",
    "build/classes/java/main, build/generated/sources/annotationProcessor/java/main",
    "out/production/classes, src/main/java",
    "out/production/app, app/src",
    "out/test/classes, src/test/java",
    "bin/test, src/test/java",
    "bin, src",
  })
  void findsTheSourcesOfAUsualClassFolder(String classes, String sources) throws IOException {
    Path project = root.resolve("my $1 project");
    Path expected = Files.createDirectories(project.resolve(sources));
    assertEquals(expected, SourceFolders.of(project.resolve(classes)).get(0));
  }

  @Test
  void testClassesNeverGetTheMainSources() throws IOException {
    Files.createDirectories(root.resolve("src/main/java"));
    Path classes = root.resolve("target/test-classes");
    assertEquals(List.of(classes), SourceFolders.of(classes));
  }

  @Test
  void classPathExpandsWildcardsAndManifests() throws IOException {
    Path lib = Files.createDirectories(root.resolve("lib"));
    Path classes = Files.createDirectories(root.resolve("my classes"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "../my%20classes/ a.jar gone.jar");
    new JarOutputStream(Files.newOutputStream(lib.resolve("a.jar")), manifest).close();

    List<Path> entries = SearchPath.parse(File.pathSeparator + lib + File.separator + "*");
    assertEquals(List.of(lib.resolve("a.jar"), classes), SearchPath.withManifestEntries(entries));
  }
}
