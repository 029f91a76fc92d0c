package io.numlit.core.source;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the source files of a module together, since starting the compiler is the main cost. */
public final class Sources {
  private Sources() {}

  /**
   * Gives an entry for each of the relative paths.
   *
   * @param siteLines for each path, the lines on which its class files have sites
   * @param preview whether some of them use preview features of the running JDK
   */
  public static Map<String, SourceFile> read(
      Map<String, BitSet> siteLines, SourceSettings settings, boolean preview) throws IOException {
    Map<String, SourceFile> files = new HashMap<>();
    Map<String, String> texts = new LinkedHashMap<>();
    SourceFinder finder = new SourceFinder(settings.roots(), settings.encoding());
    boolean hasCompiler = ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    for (String path : siteLines.keySet()) {
      try {
        Optional<String> text = finder.text(path);
        if (text.isEmpty()) {
          files.put(path, missing(path, settings));
        } else if (hasCompiler) {
          texts.put(path, text.get());
        } else {
          files.put(path, withoutCompiler());
        }
      } catch (IOException | InvalidPathException e) {
        files.put(
            path,
            new SourceFile.Unusable(
                "cannot read the source " + path + " (" + e + "); make the file readable"));
      }
    }
    if (!texts.isEmpty()) {
      files.putAll(new Compilation(settings, preview).read(texts, siteLines));
    }
    return files;
  }

  private static SourceFile missing(String path, SourceSettings settings) {
    return new SourceFile.Unusable(
        "the source "
            + path
            + " is not in "
            + settings.roots()
            + ", and only the source has the literals as written; add its folder to the source"
            + " roots (sourceRoots in Maven, sources= for the agent, --source-path), or set requireSource=false (--no-require-source) to accept the constants that the compiler folded");
  }

  private static SourceFile withoutCompiler() {
    return new SourceFile.Unusable(
        "cannot read the source, because this Java has no jdk.compiler module; run numlit on a JDK");
  }
}
