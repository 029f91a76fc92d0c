package io.numlit.core.load;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and decodes source files. */
final class SourceFinder {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^;\\s]+)\\s*;");

  private final List<Path> roots;
  private final Charset encoding;
  private @Nullable List<Path> allFiles;

  SourceFinder(List<Path> roots, Charset encoding) {
    this.roots = roots;
    this.encoding = encoding;
  }

  /** The file that belongs at a relative path such as {@code a/b/C.java}. */
  Optional<Path> find(String relativePath) throws IOException {
    for (Path root : roots) {
      Path file = root.resolve(relativePath);
      if (Files.isRegularFile(file)) {
        return Optional.of(file);
      }
    }
    return outsideItsPackageFolder(relativePath);
  }

  private Optional<Path> outsideItsPackageFolder(String relativePath) throws IOException {
    int slash = relativePath.lastIndexOf('/');
    String packageName = relativePath.substring(0, Math.max(slash, 0)).replace('/', '.');
    List<Path> found = new ArrayList<>();
    for (Path file : allFiles()) {
      if (file.endsWith(relativePath.substring(slash + 1))) {
        Matcher declared = PACKAGE.matcher(decode(file));
        if (packageName.equals(declared.find() ? declared.group(1) : "")) {
          found.add(file);
        }
      }
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private synchronized List<Path> allFiles() throws IOException {
    if (allFiles == null) {
      List<Path> found = new ArrayList<>();
      for (Path root : roots) {
        if (Files.isDirectory(root)) {
          try (Stream<Path> files = Files.walk(root)) {
            files
                .filter(Files::isRegularFile)
                .map(f -> f.toAbsolutePath().normalize())
                .forEach(found::add);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        }
      }
      allFiles = found.stream().distinct().toList();
    }
    return allFiles;
  }

  /** A byte-order mark outranks the configured encoding. */
  String decode(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = encoding;
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      charset = UTF_8;
    } else if ((startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0xFF, 0xFE))
        && !startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      charset = UTF_16;
    }
    String text = new String(bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
