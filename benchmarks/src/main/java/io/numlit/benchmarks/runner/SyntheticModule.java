package io.numlit.benchmarks.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A Maven module of ordinary business classes, of which one in twenty has marked methods. */
record SyntheticModule(Path root, int markedClasses) {
  private static final int MARKED_EVERY = 20;
  private static final int PACKAGE_SIZE = 50;

  /** Replaces whatever is in the folder. */
  static SyntheticModule write(Path root, int classes) throws IOException {
    delete(root);
    String plain = resource("class.txt");
    String marked = plain.replace("  // MARKED\n", resource("marked-methods.txt"));
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      String packageName = "p" + i / PACKAGE_SIZE;
      int neighbour = i % PACKAGE_SIZE == 0 ? i : i - 1;
      String source =
          (i % MARKED_EVERY == 0 ? marked : plain)
              .replace("PACKAGE", packageName)
              .replace("NEIGHBOUR", String.valueOf(neighbour))
              .replace("NUMBER", String.valueOf(i));
      String path = "src/main/java/" + packageName + "/Account" + i + ".java";
      Files.createDirectories(root.resolve(path).resolve("..").normalize());
      Files.writeString(root.resolve(path), source);
      sources.add(path);
    }
    Files.write(root.resolve("sources"), sources);
    Files.writeString(root.resolve("pom.xml"), resource("pom.txt"));
    return new SyntheticModule(root, classes / MARKED_EVERY);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = SyntheticModule.class.getResourceAsStream("synthetic/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
