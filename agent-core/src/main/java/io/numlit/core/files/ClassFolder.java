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
    SortedMap<String, byte[]> candidates = new TreeMap<>();
    Map<String, byte[]> classes = new HashMap<>();
    List<Path> leftovers = new ArrayList<>();
    List<String> linked = new ArrayList<>();
    for (Path file : filesUnder(root)) {
      String name = root.relativize(file).toString().replace(File.separatorChar, '/');
      if (name.endsWith(AtomicFiles.STAGED_SUFFIX)) {
        leftovers.add(file);
      } else if (name.contains("$$") && LinkedNames.groupOf(name).isPresent()) {
        linked.add(name);
      } else if (name.endsWith(".class") && selected.test(name)) {
        byte[] content = Files.readAllBytes(file);
        classes.put(name, content);
        if (Rewriter.mayNeedRewrite(content)
            || (linking && LinkedNames.mayHaveBootstraps(content))) {
          candidates.put(name, content);
        }
      }
    }
    return new ClassFolder(candidates, classes, leftovers, linked);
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
