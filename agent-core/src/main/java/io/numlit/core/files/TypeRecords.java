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
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Writes down what each number type that a module names has. Generic code meets a type only at run
 * time, and can tell by this whether a shrinker has taken anything from it.
 */
final class TypeRecords implements AutoCloseable {
  private static final String ABOUT =
      "Each file here counts the members of a number type, so that numlit notices what a shrinker took.\n";

  private final Path folder;
  private final List<Path> classPath;
  private final ClassFiles files;
  private final NumberTypes numberTypes;
  private final Collection<byte[]> classes;
  private @Nullable CompletableFuture<Set<String>> lookedAhead;

  /** {@code classes} are those of the folder. */
  TypeRecords(Path folder, Map<String, byte[]> classes, List<Path> classPath) {
    this.folder = folder;
    this.classPath = classPath;
    this.classes = classes.values();
    this.files = new ClassFiles(classes, classPath);
    this.numberTypes = new NumberTypes(files);
  }

  /** Begins the search through all classes on another thread, in case it will be needed. */
  void lookAhead() {
    lookedAhead = CompletableFuture.supplyAsync(this::namedTypes);
  }

  /** Does nothing unless the folder, or a module on its class path, has generic code. */
  void update(Collection<byte[]> rewritten) throws IOException {
    if (rewritten.stream().anyMatch(type -> SiteCensus.meetsOtherTypes(type, files))
        || hasMarker(classPath)) {
      Set<String> types = lookedAhead == null ? namedTypes() : lookedAhead.join();
      // Another execution may have selected other classes of the folder.
      for (Path old : existing(folder)) {
        String name = old.getFileName().toString().replace('.', '/');
        if (numberTypes.includes(name)) {
          types.add(name);
        }
      }
      write(folder, records(folder, types, classPath));
    }
  }

  private Set<String> namedTypes() {
    Set<String> types = new HashSet<>();
    classes.forEach(classFile -> NamedClasses.collect(classFile, types));
    types.removeIf(name -> !numberTypes.includes(name));
    return types;
  }

  @Override
  public void close() throws IOException {
    if (lookedAhead != null) {
      // It may still be reading the files. If it has failed, that mattered only to the update.
      lookedAhead.exceptionally(failure -> Set.of()).join();
    }
    files.close();
  }

  private static boolean hasMarker(List<Path> classPath) throws IOException {
    try (URLClassLoader locator = new URLClassLoader(ClassFiles.urls(classPath), null)) {
      return locator.findResource(ShrinkerTraces.MARKER) != null;
    }
  }

  private static Map<Path, byte[]> records(Path folder, Set<String> types, List<Path> classPath)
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
