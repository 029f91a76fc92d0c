package io.numlit.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Local classes and lambdas that a release rewrote, or that it serialized, still work. Each frozen
 * folder has them in one bootstrap format, all made from the source in the first. Never rebuild
 * them.
 */
class ReleasedClassesTest {
  private static final String VALUES = "[0.667, 0.143, 0.333, 1.5, 0.25, 1.67]";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void newlyRewrittenClassesReadTheStoredObjects(int format) throws Exception {
    try (URLClassLoader loader = rewriteAllBut(format, name -> false);
        InputStream stored = frozen(format, "objects.ser")) {
      assertEquals(
          VALUES,
          loader.loadClass("demo.Demo").getMethod("read", InputStream.class).invoke(null, stored));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, .*",
    "1, Demo",
    "1, Demo.+",
    "1, .*(\\$2|Base)",
    "1, .*(\\$2\\$1|Derived)",
    "2, .*",
    "2, Demo",
    "2, Demo.+"
  })
  void oldAndNewClassesWorkSideBySide(int format, String oldNames) throws Exception {
    try (URLClassLoader loader =
        rewriteAllBut(format, name -> name.matches("demo/" + oldNames + ".class"))) {
      assertEquals(VALUES, loader.loadClass("demo.Demo").getMethod("run").invoke(null));
    }
  }

  /** The classes that are {@code old} come from the release, and the others are rewritten now. */
  private URLClassLoader rewriteAllBut(int format, Predicate<String> old) throws IOException {
    Sample sample = new Sample(folder);
    try (InputStream source = frozen(1, "Demo.java")) {
      sample.write(new String(source.readAllBytes(), UTF_8));
    }
    Path classes = folder.resolve("classes");
    Files.createDirectories(classes.resolve("demo"));
    try (ZipInputStream jar = new ZipInputStream(frozen(format, "classes.jar"))) {
      for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
        String[] stateAndName = entry.getName().split("/", 2);
        if (!entry.isDirectory()
            && old.test(stateAndName[1]) == stateAndName[0].equals("rewritten")) {
          Files.copy(jar, classes.resolve(stateAndName[1]));
        }
      }
    }
    return sample.rewriteOnDisk();
  }

  private static InputStream frozen(int format, String name) {
    return ReleasedClassesTest.class.getResourceAsStream(
        "/frozen/local-classes-" + format + "/" + name);
  }
}
