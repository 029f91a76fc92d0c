package io.numlit.core.files;

import static java.nio.file.FileVisitOption.FOLLOW_LINKS;

import io.numlit.core.Rewriter;
import io.numlit.core.ahead.LinkedNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What one walk of a compiler's output folder found.
 *
 * @param candidates the class files that may need a rewrite, by relative path with {@code /}
 * @param classes all that were selected, likewise
 * @param leftovers staged files that a killed run left behind
 * @param linked the class files that linking ahead of time has added
 */
record ClassFolder(
    SortedMap<String, byte[]> candidates,
    Map<String, byte[]> classes,
    List<Path> leftovers,
    List<String> linked) {

  static ClassFolder read(Path root, Predicate<String> selected, boolean linking)
      throws IOException {
    Map<String, Path> classFiles = new HashMap<>();
    List<Path> leftovers = new ArrayList<>();
    List<String> linked = new ArrayList<>();
    for (Path file : filesUnder(root)) {
      String name = root.relativize(file).toString().replace(File.separatorChar, '/');
      if (name.endsWith(AtomicFiles.STAGED_SUFFIX)) {
        leftovers.add(file);
      } else if (name.contains("$$") && LinkedNames.groupOf(name).isPresent()) {
        linked.add(name);
      } else if (name.endsWith(".class") && selected.test(name)) {
        classFiles.put(name, file);
      }
    }
    Map<String, byte[]> classes = new ConcurrentHashMap<>();
    Map<String, byte[]> candidates = new ConcurrentHashMap<>();
    try {
      classFiles.entrySet().parallelStream()
          .forEach(
              file -> {
                byte[] content = contentOf(file.getValue());
                classes.put(file.getKey(), content);
                if (Rewriter.mayNeedRewrite(content)
                    || (linking && LinkedNames.mayHaveBootstraps(content))) {
                  candidates.put(file.getKey(), content);
                }
              });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return new ClassFolder(new TreeMap<>(candidates), classes, leftovers, linked);
  }

  private static byte[] contentOf(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> filesUnder(Path root) throws IOException {
    try (Stream<Path> files =
        Files.find(
            root,
            Integer.MAX_VALUE,
            (path, attributes) -> attributes.isRegularFile(),
            FOLLOW_LINKS)) {
      return files.toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
