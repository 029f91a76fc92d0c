package io.numlit.core.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows where build tools and IDEs keep the sources of a class folder. */
public final class SourceFolders {
  /** The first that matches counts. In a source folder, {@code *} is each folder there. */
  private static final List<Layout> LAYOUTS =
      List.of(
          // Maven
          new Layout("target/classes", "src/main/java", "target/generated-sources/*"),
          new Layout("target/test-classes", "src/test/java", "target/generated-test-sources/*"),
          // Gradle
          new Layout(
              "build/classes/java/([^/]+)", "src/$1/java", "build/generated/sources/*/java/$1"),
          // IntelliJ IDEA
          new Layout(
              "out/production/([^/]+)", "$1/src/main/java", "$1/src", "src/main/java", "src"),
          new Layout("out/test/([^/]+)", "$1/src/test/java", "$1/test", "src/test/java", "test"),
          // Eclipse, Ant and javac -d
          new Layout("bin/(main|test)", "src/$1/java"),
          new Layout("(?:build/classes|bin|out|classes)", "src/main/java", "src"));

  private SourceFolders() {}

  /** The usual source folders that exist, then the class folder itself, as for a bare javac. */
  public static List<Path> of(Path classFolder) {
    String path = classFolder.toAbsolutePath().normalize().toString();
    List<Path> folders = new ArrayList<>();
    for (Layout layout : LAYOUTS) {
      Matcher match = layout.classes.matcher(path.replace(File.separatorChar, '/'));
      if (match.find()) {
        for (String sources : layout.sources) {
          collect(match.replaceFirst("/" + sources), folders);
        }
        break;
      }
    }
    folders.add(classFolder);
    return folders.stream().distinct().toList();
  }

  private static void collect(String pattern, List<Path> folders) {
    int star = pattern.indexOf("/*");
    if (star < 0) {
      if (Files.isDirectory(Path.of(pattern))) {
        folders.add(Path.of(pattern));
      }
      return;
    }
    File[] children = new File(pattern.substring(0, star)).listFiles();
    if (children != null) {
      Arrays.stream(children)
          .map(child -> Path.of(child + pattern.substring(star + 2)))
          .filter(Files::isDirectory)
          .sorted()
          .forEach(folders::add);
    }
  }

  private static final class Layout {
    final Pattern classes;
    final List<String> sources;

    Layout(String classes, String... sources) {
      this.classes = Pattern.compile("/" + classes + "$");
      this.sources = List.of(sources);
    }
  }
}
