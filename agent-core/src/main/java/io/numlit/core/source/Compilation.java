package io.numlit.core.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import io.numlit.core.syntax.Unit;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Has javac parse source files and resolve their names and types. Errors past parsing are expected
 * (Lombok's members are not in the source) and only leave some types unknown.
 */
final class Compilation {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final SourceSettings settings;
  private final List<String> options =
      new ArrayList<>(
          List.of(
              "-proc:none",
              "-implicit:none",
              "-Xlint:none",
              "-Xmaxerrs",
              "100000",
              "-XDshould-stop.ifError=ATTR",
              "-XDshould-stop.ifNoError=ATTR"));

  Compilation(SourceSettings settings, boolean preview) {
    this.settings = settings;
    if (preview) {
      options.addAll(List.of("--enable-preview", "-source", "" + Runtime.version().feature()));
    }
  }

  /** Reads the files. All three maps are keyed by the path relative to a source root. */
  Map<String, SourceFile> read(Map<String, String> contents, Map<String, BitSet> siteLines)
      throws IOException {
    List<Text> texts = new ArrayList<>();
    contents.forEach(
        (path, content) -> texts.add(new Text(path, content, requireNonNull(siteLines.get(path)))));
    Map<String, SourceFile> read = new HashMap<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, settings.encoding())) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          settings.classPath().stream().filter(Files::exists).toList());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      List<Text> trimmed = parse(texts, files, read);
      if (!trimmed.isEmpty()) {
        resolve(trimmed, files, read);
      }
    }
    return read;
  }

  /**
   * Records the files that do not parse, and returns the others with their idle methods emptied.
   */
  private List<Text> parse(
      List<Text> texts, StandardJavaFileManager files, Map<String, SourceFile> read)
      throws IOException {
    JavacTask task =
        task(
            texts,
            files,
            error -> {
              if (error.getKind() == Diagnostic.Kind.ERROR
                  && error.getSource() instanceof Text text) {
                read.putIfAbsent(text.path, syntaxError(error));
              }
            });
    Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    List<Text> trimmed = new ArrayList<>();
    for (Text text : texts) {
      CompilationUnitTree unit = units.next();
      if (!read.containsKey(text.path)) {
        String content = IdleBodies.blank(text.content, unit, positions, text.siteLines);
        trimmed.add(new Text(text.path, content, text.siteLines));
      }
    }
    return trimmed;
  }

  private void resolve(
      List<Text> texts, StandardJavaFileManager files, Map<String, SourceFile> read)
      throws IOException {
    JavacTask task = task(texts, files, ignored -> {});
    Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
    task.analyze();
    for (Text text : texts) {
      Unit unit = new Unit(task, units.next(), text.content);
      read.put(text.path, new SourceFile.Read(ClassCollector.classesOf(unit)));
    }
  }

  private JavacTask task(
      List<Text> texts, StandardJavaFileManager files, DiagnosticListener<JavaFileObject> errors) {
    return (JavacTask) compiler.getTask(Writer.nullWriter(), files, errors, options, null, texts);
  }

  private SourceFile syntaxError(Diagnostic<?> error) {
    return new SourceFile.Unusable(
        "the source does not parse as Java %d in %s (line %d: %s); recompile it, check the source encoding, and run numlit on the JDK that compiled it"
            .formatted(
                Runtime.version().feature(),
                settings.encoding(),
                error.getLineNumber(),
                error.getMessage(Locale.ROOT).lines().findFirst().orElse("")));
  }

  private static final class Text extends SimpleJavaFileObject {
    final String path;
    final String content;
    final BitSet siteLines;

    Text(String path, String content, BitSet siteLines) {
      super(uri(path), Kind.SOURCE);
      this.path = path;
      this.content = content;
      this.siteLines = siteLines;
    }

    private static URI uri(String path) {
      try {
        return new URI("source", null, "/" + path, null);
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException(e);
      }
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return content;
    }
  }
}
