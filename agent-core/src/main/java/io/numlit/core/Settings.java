package io.numlit.core;

import io.numlit.core.javac.CompilerOptions;
import io.numlit.core.load.SourceSettings;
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
 * @param compilerArguments the compiler's arguments, as far as they are known; those that do not
 *     change what a name means are ignored
 * @param linking when the sites are linked
 */
public record Settings(
    List<Path> sourceRoots,
    List<Path> classPath,
    Charset encoding,
    boolean requireSource,
    boolean validate,
    List<String> compilerArguments,
    Linking linking) {
  /** Copies the lists. */
  public Settings {
    sourceRoots = List.copyOf(sourceRoots);
    classPath = List.copyOf(classPath);
    compilerArguments = List.copyOf(compilerArguments);
  }

  /** For sites that link at run time, in classes whose compiler arguments are not known. */
  public Settings(
      List<Path> sourceRoots,
      List<Path> classPath,
      Charset encoding,
      boolean requireSource,
      boolean validate) {
    this(sourceRoots, classPath, encoding, requireSource, validate, List.of(), Linking.DYNAMIC);
  }

  /** The same settings with another linking. */
  public Settings with(Linking other) {
    return new Settings(
        sourceRoots, classPath, encoding, requireSource, validate, compilerArguments, other);
  }

  /** Whether sites note what their classes have. Linking ahead of time leaves no site to. */
  boolean takesCensus() {
    return validate && !linking.isAheadOfTime();
  }

  SourceSettings forSources() {
    return new SourceSettings(
        sourceRoots, classPath, encoding, CompilerOptions.parse(compilerArguments));
  }
}
