package io.numlit.core.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One layer of a multi-release class folder: the base, or {@code META-INF/versions/<number>}. */
record Release(int number) {
  private static final Release BASE = new Release(0);

  private static final Pattern VERSIONED = Pattern.compile("META-INF/versions/([1-9]\\d{0,2})/.*");

  /** Sorts class files by layer, with their paths made relative to it. */
  static Map<Release, Map<String, byte[]>> split(Map<String, byte[]> classFiles) {
    Map<Release, Map<String, byte[]>> layers =
        new TreeMap<>(Comparator.comparingInt(Release::number));
    classFiles.forEach(
        (path, content) -> {
          Matcher versioned = VERSIONED.matcher(path);
          Release release =
              versioned.matches() ? new Release(Integer.parseInt(versioned.group(1))) : BASE;
          layers
              .computeIfAbsent(release, unused -> new TreeMap<>())
              .put(path.substring(release.prefix().length()), content);
        });
    return layers;
  }

  boolean isBase() {
    return number == 0;
  }

  String prefix() {
    return isBase() ? "" : "META-INF/versions/" + number + "/";
  }

  /** This layer's folder and those of earlier releases, in the order a JVM searches them. */
  List<Path> visibleFolders(Path classFolder) {
    return IntStream.iterate(number, n -> n > 0, n -> n - 1)
        .mapToObj(n -> classFolder.resolve(new Release(n).prefix()))
        .filter(Files::isDirectory)
        .toList();
  }
}
