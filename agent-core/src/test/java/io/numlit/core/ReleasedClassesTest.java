package io.numlit.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Local classes and lambdas that the first release rewrote, or that it serialized, still work. */
class ReleasedClassesTest {
  private static final String VALUES = "[0.667, 0.143, 0.333, 1.5, 0.25, 1.67]";

  @TempDir Path folder;

  @Test
  void newlyRewrittenClassesReadTheStoredObjects() throws Exception {
    try (URLClassLoader loader = rewriteAllBut(name -> false);
        InputStream stored = frozen("objects.ser")) {
      assertEquals(
          VALUES,
          loader.loadClass("demo.Demo").getMethod("read", InputStream.class).invoke(null, stored));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".*", "Demo", "Demo.+", ".*(\\$2|Base)", ".*(\\$2\\$1|Derived)"})
  void oldAndNewClassesWorkSideBySide(String oldNames) throws Exception {
    try (URLClassLoader loader =
        rewriteAllBut(name -> name.matches("demo/" + oldNames + ".class"))) {
      assertEquals(VALUES, loader.loadClass("demo.Demo").getMethod("run").invoke(null));
    }
  }

  /** The classes that are {@code old} come from the release, and the others are rewritten now. */
  private URLClassLoader rewriteAllBut(Predicate<String> old) throws IOException {
    Sample sample = new Sample(folder);
    try (InputStream source = frozen("Demo.java")) {
      sample.write(new String(source.readAllBytes(), UTF_8));
    }
    Path classes = folder.resolve("classes");
    Files.createDirectories(classes.resolve("demo"));
    try (ZipInputStream jar = new ZipInputStream(frozen("classes.jar"))) {
      for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
        String[] stateAndName = entry.getName().split("/", 2);
        if (!entry.isDirectory()
            && old.test(stateAndName[1]) == stateAndName[0].equals("rewritten")) {
          Files.copy(jar, classes.resolve(stateAndName[1]));
        }
      }
    }
    Outcome outcome = sample.rewrite();
    assertEquals(List.of(), outcome.errors());
    for (Map.Entry<String, byte[]> next : outcome.rewritten().entrySet()) {
      Files.write(classes.resolve(next.getKey()), next.getValue());
    }
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }

  private static InputStream frozen(String name) {
    return ReleasedClassesTest.class.getResourceAsStream("/frozen/local-classes-1/" + name);
  }
}
