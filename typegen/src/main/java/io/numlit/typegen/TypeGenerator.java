package io.numlit.typegen;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;

/**
 * Writes fixed-width integer classes such as {@code U1337} and {@code I72}. The same names always
 * give the same ASCII text.
 *
 * <p>Classes generated together know each other: {@code U72.asSigned()} returns an {@code I72} if
 * that is among them or is shipped, and otherwise an {@code SInt}.
 */
public final class TypeGenerator {
  private TypeGenerator() {}

  /**
   * Returns the source of each class, by its simple name.
   *
   * @throws IllegalArgumentException if the package or a type name is not valid
   */
  public static Map<String, String> sources(String packageName, Collection<String> typeNames) {
    if (!SourceVersion.isName(packageName)) {
      throw new IllegalArgumentException(
          "\"" + packageName + "\" is not a package name: write one such as com.example.numbers");
    }
    List<IntLayout> layouts = typeNames.stream().map(IntLayout::parse).toList();
    Map<String, String> sources = new LinkedHashMap<>();
    for (IntLayout layout : layouts) {
      sources.put(layout.name(), new ClassSource(packageName, layout, layouts).text());
    }
    return Collections.unmodifiableMap(sources);
  }

  /**
   * Writes the classes under a source root, and returns their files. A file that is already right
   * is not touched, so nothing is recompiled.
   *
   * @throws IllegalArgumentException if the package or a type name is not valid; nothing is written
   */
  public static List<Path> write(Path sourceRoot, String packageName, Collection<String> typeNames)
      throws IOException {
    Map<String, String> sources = sources(packageName, typeNames);
    Path folder = Files.createDirectories(sourceRoot.resolve(packageName.replace('.', '/')));
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey() + ".java");
      byte[] bytes = source.getValue().getBytes(StandardCharsets.US_ASCII);
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
        Files.write(file, bytes);
      }
      files.add(file);
    }
    return List.copyOf(files);
  }
}
