package io.numlit.core;

import io.numlit.core.source.SourceSettings;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * Where the rewriter finds what belongs to a set of class files.
 *
 * @param sourceRoots the folders they were compiled from
 * @param classPath their compile class path, their own folder first
 * @param encoding the encoding of the source files
 * @param requireSource false accepts the class file's folded constants where no source matches
 * @param validate whether to run converters and check each literal against its type
 */
public record Settings(
    List<Path> sourceRoots,
    List<Path> classPath,
    Charset encoding,
    boolean requireSource,
    boolean validate) {
  /** Copies the lists. */
  public Settings {
    sourceRoots = List.copyOf(sourceRoots);
    classPath = List.copyOf(classPath);
  }

  SourceSettings forSources() {
    return new SourceSettings(sourceRoots, classPath, encoding);
  }
}
