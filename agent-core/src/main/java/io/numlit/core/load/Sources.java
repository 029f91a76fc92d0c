package io.numlit.core.load;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.numlit.core.javac.ClassVersion;
import io.numlit.core.javac.JavacSetup;
import io.numlit.core.source.SourceDoubts;
import io.numlit.core.source.SourceFile;
import io.numlit.core.syntax.OtherFiles;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;

/**
 * Reads the source files of a module together, since starting the compiler is the main cost. A file
 * is named by its path relative to a source root, such as {@code a/b/C.java}.
 */
public final class Sources {
  /** What the class files of one source say about it. */
  private record Compiled(String aClassFile, ClassVersion version, BitSet siteLines) {
    Compiled and(Compiled other) {
      siteLines.or(other.siteLines);
      return new Compiled(aClassFile, version.max(other.version), siteLines);
    }
  }

  private final SourceSettings settings;
  private final OtherFiles otherFiles;
  private final SourceFinder finder;
  private final Map<String, Compiled> wanted = new TreeMap<>();

  public Sources(SourceSettings settings, OtherFiles otherFiles) {
    this.otherFiles = otherFiles;
    this.settings = settings;
    this.finder = new SourceFinder(settings.roots(), settings.encoding());
  }

  /** Asks for the source of a class file that has sites on these lines. */
  public void add(String path, String classFile, ClassVersion version, BitSet siteLines) {
    wanted.merge(path, new Compiled(classFile, version, (BitSet) siteLines.clone()), Compiled::and);
  }

  /**
   * Gives the receiver each path that was added, one at a time and as soon as it is read. Until
   * this returns, another thread may use a file's classes, but not its unit.
   *
   * @param threads runs the compilers if there are so many files that several pay
   */
  public void read(Executor threads, BiConsumer<String, SourceFile> receiver) throws IOException {
    Map<ClassVersion, List<SourceText>> byVersion = new LinkedHashMap<>();
    wanted.forEach(
        (path, compiled) ->
            load(path, compiled, receiver)
                .ifPresent(
                    byVersion.computeIfAbsent(compiled.version, v -> new ArrayList<>())::add));
    for (Map.Entry<ClassVersion, List<SourceText>> group : byVersion.entrySet()) {
      if (!group.getValue().isEmpty()) {
        compile(group.getValue(), group.getKey(), threads, receiver);
      }
    }
  }

  /** Where the file is, whether or not it was read. */
  public Optional<Path> location(String path) {
    try {
      return finder.find(path);
    } catch (IOException | InvalidPathException alreadyReportedByRead) {
      return Optional.empty();
    }
  }

  private Optional<SourceText> load(
      String path, Compiled compiled, BiConsumer<String, SourceFile> receiver) {
    String problem;
    try {
      Optional<Path> file = finder.find(path);
      if (file.isEmpty()) {
        problem = missing(path);
      } else if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
        problem =
            "cannot read the source, because this Java has no jdk.compiler module; run numlit on a JDK";
      } else {
        return Optional.of(new SourceText(path, finder.decode(file.get()), compiled.siteLines));
      }
    } catch (IOException | InvalidPathException e) {
      problem = "cannot read the source " + path + " (" + e + "); make the file readable";
    }
    receiver.accept(path, new SourceFile.Unusable(problem));
    return Optional.empty();
  }

  private void compile(
      List<SourceText> texts,
      ClassVersion version,
      Executor threads,
      BiConsumer<String, SourceFile> receiver)
      throws IOException {
    List<JavacSetup> setups =
        JavacSetup.candidates(
            settings.options(),
            version,
            settings.classPath(),
            texts.stream().collect(toMap(text -> text.path, text -> text.content)));
    Map<String, SourceText> byPath = texts.stream().collect(toMap(text -> text.path, text -> text));
    BiConsumer<String, Compilation.Result> inTurn =
        (path, result) -> {
          SourceFile file = fileOf(requireNonNull(byPath.get(path)), version, result);
          synchronized (this) {
            receiver.accept(path, file);
          }
        };
    Batches.read(texts, threads, batch -> Compilation.read(batch, setups, otherFiles, inTurn));
  }

  private SourceFile fileOf(SourceText text, ClassVersion version, Compilation.Result result) {
    SourceDoubts doubts =
        new SourceDoubts(
            version,
            settings.encoding(),
            text.content.indexOf('\uFFFD') >= 0,
            isNewerThanItsClasses(text.path),
            result.errors());
    return result.parsed()
        ? new SourceFile.Read(result.classes(), requireNonNull(result.unit()), doubts)
        : new SourceFile.Unusable(doubts.ofSyntaxError());
  }

  private boolean isNewerThanItsClasses(String path) {
    String classFile = requireNonNull(wanted.get(path)).aClassFile;
    // lastModified is 0 for a file that is not there, such as a class in a jar.
    long compiled = settings.classPath().get(0).resolve(classFile).toFile().lastModified();
    return compiled > 0
        && location(path).filter(f -> f.toFile().lastModified() > compiled).isPresent();
  }

  private String missing(String path) {
    return "the source "
        + path
        + " is not in "
        + settings.roots()
        + ", and only the source has the literals as written; add its folder to the source"
        + " roots (sourceRoots in Maven, sources= for the agent, --source-path), or set requireSource=false (--no-require-source) to accept the constants that the compiler folded";
  }
}
