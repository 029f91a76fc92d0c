package io.numlit.core.files;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Reads class paths as {@code java} does. */
public final class SearchPath {
  private SearchPath() {}

  /** Splits a path list; an entry {@code folder/*} stands for the jars in that folder. */
  public static List<Path> parse(String list) {
    return Arrays.stream(list.split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(File::new)
        .flatMap(entry -> expand(entry).stream())
        .toList();
  }

  private static List<Path> expand(File entry) {
    if (!entry.getName().equals("*")) {
      return List.of(entry.toPath());
    }
    File[] jars =
        entry.getAbsoluteFile().getParentFile().listFiles((folder, name) -> name.endsWith(".jar"));
    return jars == null ? List.of() : Arrays.stream(jars).map(File::toPath).sorted().toList();
  }

  /** The entries that exist, each followed by those its manifest's {@code Class-Path} names. */
  public static List<Path> withManifestEntries(List<Path> entries) {
    Set<Path> all = new LinkedHashSet<>();
    entries.forEach(entry -> add(entry, all));
    return List.copyOf(all);
  }

  private static void add(Path entry, Set<Path> all) {
    if (!Files.exists(entry) || !all.add(entry.toAbsolutePath().normalize())) {
      return;
    }
    for (var urls = new StringTokenizer(manifestClassPath(entry)); urls.hasMoreTokens(); ) {
      try {
        add(Path.of(entry.toUri().resolve(URI.create(urls.nextToken()))), all);
      } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
        // The JVM skips such an entry too.
      }
    }
  }

  private static String manifestClassPath(Path entry) {
    try (JarFile jar = new JarFile(entry.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      String urls =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      return urls == null ? "" : urls;
    } catch (IOException notAJar) {
      return "";
    }
  }
}
