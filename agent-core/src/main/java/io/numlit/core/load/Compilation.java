package io.numlit.core.load;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import io.numlit.core.javac.CompiledFields;
import io.numlit.core.javac.JavacError;
import io.numlit.core.javac.JavacSetup;
import io.numlit.core.javac.LombokDeclarations;
import io.numlit.core.javac.ResolvedFiles;
import io.numlit.core.source.ClassCollector;
import io.numlit.core.source.SourceClass;
import io.numlit.core.syntax.OtherFiles;
import io.numlit.core.syntax.Unit;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Has javac parse source files and resolve their names and types. Errors past parsing are expected
 * (Lombok's members are not in the source) and only leave some types unknown.
 */
final class Compilation {
  private static final List<String> RESOLVE_ONLY =
      List.of(
          "-proc:none",
          "-implicit:none",
          "-Xlint:none",
          "-Xmaxerrs",
          "100000",
          "-XDshould-stop.ifError=ATTR",
          "-XDshould-stop.ifNoError=ATTR",
          // Maven's compiler uses this table of names. With another one, the JVM would throw away
          // most of the machine code that it has just made of javac.
          "-XDuseUnsharedTable=true");

  /** What javac made of one file. If it did not parse, there is no unit. */
  record Result(@Nullable Unit unit, List<SourceClass> classes, List<JavacError> errors) {
    boolean parsed() {
      return unit != null;
    }

    boolean isBetterThan(Result other) {
      return parsed() == other.parsed() ? errors.size() < other.errors.size() : parsed();
    }
  }

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final JavacSetup setup;
  private final OtherFiles otherFiles;
  private final Map<String, List<JavacError>> errorsByPath = new HashMap<>();
  private final BiConsumer<String, Result> withoutErrors;
  private final Map<String, Result> doubtful = new HashMap<>();
  private boolean setupHasErrors;

  private Compilation(
      JavacSetup setup, OtherFiles otherFiles, BiConsumer<String, Result> withoutErrors) {
    this.otherFiles = otherFiles;
    this.setup = setup;
    this.withoutErrors = withoutErrors;
  }

  /**
   * Gives one result for each path, as soon as it is known. Each file is read with the first set-up
   * under which it has no error, or else with the one under which it has the fewest.
   */
  static void read(
      List<SourceText> texts,
      List<JavacSetup> setups,
      OtherFiles otherFiles,
      BiConsumer<String, Result> receiver)
      throws IOException {
    Map<String, Result> best = new HashMap<>();
    Map<String, SourceText> remaining = new LinkedHashMap<>();
    texts.forEach(text -> remaining.put(text.path, text));
    BiConsumer<String, Result> settle =
        (path, result) -> {
          remaining.remove(path);
          receiver.accept(path, result);
        };
    for (Iterator<JavacSetup> rest = setups.iterator(); rest.hasNext() && !remaining.isEmpty(); ) {
      Compilation compilation = new Compilation(rest.next(), otherFiles, settle);
      try {
        compilation.run(List.copyOf(remaining.values()));
      } catch (IllegalArgumentException | IllegalStateException refusedByJavac) {
        if (!rest.hasNext() && best.isEmpty()) {
          throw refusedByJavac;
        }
        continue;
      }
      if (!compilation.setupHasErrors || (!rest.hasNext() && best.isEmpty())) {
        compilation.doubtful.forEach(
            (path, result) -> best.merge(path, result, (a, b) -> b.isBetterThan(a) ? b : a));
      }
    }
    remaining.keySet().forEach(path -> receiver.accept(path, requireNonNull(best.get(path))));
  }

  private void run(List<SourceText> texts) throws IOException {
    List<SourceText> prepared;
    // Each task has its own file manager, since one refuses to patch a module a second time.
    try (StandardJavaFileManager files = newFileManager()) {
      prepared = parse(texts, setup.configure(files));
    }
    if (!prepared.isEmpty()) {
      try (StandardJavaFileManager files = newFileManager()) {
        resolve(prepared, setup.configure(files));
      }
    }
  }

  private StandardJavaFileManager newFileManager() {
    return compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, null);
  }

  /** Records the files that do not parse, and returns the others ready to be resolved. */
  private List<SourceText> parse(List<SourceText> texts, JavaFileManager files) throws IOException {
    JavacTask task = task(texts, files, setup.parserOptions());
    Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    CompiledFields fields = new CompiledFields(files);
    List<SourceText> prepared = new ArrayList<>();
    for (SourceText text : texts) {
      CompilationUnitTree unit = units.next();
      if (errorsByPath.containsKey(text.path)) {
        doubtful.put(text.path, new Result(null, List.of(), errorsOf(text)));
      } else {
        String trimmed = IdleCode.blank(text.content, unit, positions, text.siteLines);
        prepared.add(
            text.withContent(LombokDeclarations.spellOut(trimmed, unit, positions, fields)));
      }
    }
    return prepared;
  }

  private void resolve(List<SourceText> texts, JavaFileManager files) throws IOException {
    JavacTask task = task(texts, files, setup.options());
    Iterator<SourceText> inOrder = texts.iterator();
    Map<CompilationUnitTree, SourceText> parsed = new LinkedHashMap<>();
    task.parse().forEach(tree -> parsed.put(tree, inOrder.next()));
    ResolvedFiles.resolve(
        task, parsed.keySet(), tree -> collect(task, tree, requireNonNull(parsed.get(tree))));
  }

  private void collect(JavacTask task, CompilationUnitTree tree, SourceText text) {
    Unit unit = new Unit(task, tree, text.content, otherFiles);
    List<SourceClass> classes;
    // All compilers share the trees of the other files, and those suit only one thread at a time.
    synchronized (otherFiles) {
      // A file that is read only for its constants must not lead on to yet others, or back.
      classes = text.siteLines.isEmpty() ? List.of() : ClassCollector.classesOf(unit);
    }
    Result result = new Result(unit, classes, errorsOf(text));
    if (result.errors().isEmpty() && !setupHasErrors) {
      withoutErrors.accept(text.path, result);
    } else {
      doubtful.put(text.path, result);
    }
  }

  private JavacTask task(List<SourceText> texts, JavaFileManager files, List<String> ofSetup) {
    List<String> options = new ArrayList<>(RESOLVE_ONLY);
    options.addAll(ofSetup);
    return (JavacTask)
        compiler.getTask(Writer.nullWriter(), files, this::record, options, null, texts);
  }

  private void record(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
      return;
    }
    if (diagnostic.getSource() instanceof SourceText text) {
      errorsByPath
          .computeIfAbsent(text.path, path -> new ArrayList<>())
          .add(JavacError.of(diagnostic));
    } else {
      setupHasErrors = true;
    }
  }

  private List<JavacError> errorsOf(SourceText text) {
    return List.copyOf(errorsByPath.getOrDefault(text.path, List.of()));
  }
}
