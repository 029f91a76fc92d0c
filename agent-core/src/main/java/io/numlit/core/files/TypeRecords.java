package io.numlit.core.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.numlit.core.SiteCensus;
import io.numlit.core.check.ProjectLinks;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.NamedClasses;
import io.numlit.runtime.types.ShrinkerTraces;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.Type;

/**
 * Writes down what each number type that a module names has. Generic code meets a type only at run
 * time, and can tell by this whether a shrinker has taken anything from it.
 */
final class TypeRecords {
  private static final String ABOUT =
      "Each file here counts the members of a number type, so that numlit notices what a shrinker took.\n";

  private TypeRecords() {}

  /**
   * Does nothing unless the folder, or a module on its class path, has generic code. {@code
   * classes} are those of the folder.
   */
  static void update(
      Path folder, Map<String, byte[]> classes, List<Path> classPath, Collection<byte[]> rewritten)
      throws IOException {
    try (ClassFiles files = new ClassFiles(classes, classPath)) {
      if (rewritten.stream().anyMatch(type -> SiteCensus.meetsOtherTypes(type, files))
          || hasMarker(classPath)) {
        Set<String> named = new HashSet<>();
        classes.values().forEach(classFile -> NamedClasses.collect(classFile, named));
        // Another execution may have selected other classes of the folder.
        for (Path old : existing(folder)) {
          named.add(old.getFileName().toString().replace('.', '/'));
        }
        List<String> types = named.stream().filter(new NumberTypes(files)::includes).toList();
        write(folder, records(folder, types, classPath));
      }
    }
  }

  private static boolean hasMarker(List<Path> classPath) throws IOException {
    try (URLClassLoader locator = new URLClassLoader(ClassFiles.urls(classPath), null)) {
      return locator.findResource(ShrinkerTraces.MARKER) != null;
    }
  }

  private static Map<Path, byte[]> records(Path folder, List<String> types, List<Path> classPath)
      throws IOException {
    Map<Path, byte[]> records = new TreeMap<>();
    records.put(folder.resolve(ShrinkerTraces.MARKER), ABOUT.getBytes(UTF_8));

    try (ProjectLinks links = new ProjectLinks(classPath, Map.of())) {
      for (String name : types) {
        Path file = folder.resolve(ShrinkerTraces.RECORDS + name.replace('/', '.'));
        links
            .censusOf(Type.getObjectType(name))
            .ifPresent(census -> records.put(file, census.getBytes(UTF_8)));
      }
    }
    return records;
  }

  private static List<Path> existing(Path folder) throws IOException {
    return ClassFolder.filesUnder(Files.createDirectories(folder.resolve(ShrinkerTraces.RECORDS)));
  }

  /** A file that stays the same is not touched, so that a jar stays up to date. */
  private static void write(Path folder, Map<Path, byte[]> records) throws IOException {
    Map<Path, byte[]> changed = new TreeMap<>(records);
    for (Path old : existing(folder)) {
      if (!records.containsKey(old)) {
        Files.deleteIfExists(old);
      } else if (Arrays.equals(records.get(old), Files.readAllBytes(old))) {
        changed.remove(old);
      }
    }
    AtomicFiles.replace(changed);
  }
}
