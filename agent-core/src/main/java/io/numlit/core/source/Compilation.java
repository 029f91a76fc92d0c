package io.numlit.core.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import io.numlit.core.Settings;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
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
  private final Settings settings;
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

  Compilation(Settings settings, boolean preview) {
    this.settings = settings;
    if (preview) {
      options.addAll(List.of("--enable-preview", "-source", "" + Runtime.version().feature()));
    }
  }

  Map<String, SourceFile> read(Map<String, String> textsByPath) throws IOException {
    List<Text> texts = new ArrayList<>();
    textsByPath.forEach((path, content) -> texts.add(new Text(path, content)));
    Map<String, SourceFile> read = new HashMap<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, settings.encoding())) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          settings.classPath().stream().filter(Files::exists).toList());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      // A file that does not parse stops javac for all, so the rest get another run.
      while (!texts.isEmpty()) {
        compile(texts, files, read);
        texts.removeIf(text -> read.containsKey(text.path));
      }
    }
    return read;
  }

  private void compile(
      List<Text> texts, StandardJavaFileManager files, Map<String, SourceFile> read)
      throws IOException {
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask) compiler.getTask(Writer.nullWriter(), files, errors, options, null, texts);
    Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
    int before = read.size();
    for (Diagnostic<? extends JavaFileObject> error : errors.getDiagnostics()) {
      if (error.getKind() == Diagnostic.Kind.ERROR && error.getSource() instanceof Text text) {
        read.putIfAbsent(text.path, syntaxError(error));
      }
    }
    if (read.size() == before) {
      task.analyze();
      for (Text text : texts) {
        Unit unit = new Unit(task, units.next(), text.content);
        read.put(text.path, new SourceFile.Read(ClassCollector.classesOf(unit)));
      }
    }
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

    Text(String path, String content) {
      super(uri(path), Kind.SOURCE);
      this.path = path;
      this.content = content;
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
