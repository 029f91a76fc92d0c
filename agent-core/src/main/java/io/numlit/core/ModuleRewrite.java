package io.numlit.core;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import io.numlit.core.check.OwnRuntime;
import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.check.SiteCheck;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.copies.PrimitiveCopies;
import io.numlit.core.javac.ClassVersion;
import io.numlit.core.load.ConstantSources;
import io.numlit.core.load.Sources;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.source.SourceFile;
import io.numlit.core.twin.ModuleFolders;
import io.numlit.core.twin.ModuleOverrides;
import io.numlit.core.twin.Overrides;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/**
 * The steps of a rewrite: scan, read the sources, rewrite each class, add twins and primitive
 * copies, validate. Reading, rewriting and copying overlap, each on one thread. More threads on the
 * same step gain nothing until the JIT has compiled it.
 */
final class ModuleRewrite {
  private final Settings settings;
  private final Map<String, byte[]> classFiles;
  private final Workspace workspace;
  private final Findings findings;
  private final Worker copier;
  private final TwinRewrite twins;
  private final ConstantSources constants;
  private final Sources sources;
  private final Map<String, byte[]> rewritten = new TreeMap<>();
  private final Map<String, byte[]> withCopies = new HashMap<>();

  /** For each class file that was scanned, its source, relative to a source root. */
  private final Map<String, String> sourceOfClass = new HashMap<>();

  private final Set<String> sourcesWithErrors = new HashSet<>();

  /** The class files whose sites got their census as they were written. */
  private final Set<String> withCensus = new HashSet<>();

  private ModuleRewrite(Workspace workspace, Map<String, byte[]> classFiles, Worker copier) {
    this.settings = workspace.settings();
    this.classFiles = classFiles;
    this.workspace = workspace;
    this.findings = workspace.findings();
    this.copier = copier;
    this.twins = new TwinRewrite(workspace, classFiles);
    this.constants = new ConstantSources(settings.forSources(), workspace.files());
    this.sources = new Sources(settings.forSources(), constants);
  }

  /** The outcome has the classes of each source file that has no error. */
  static Outcome run(Settings settings, Map<String, byte[]> classFiles) throws IOException {
    try (ClassFiles files = new ClassFiles(classFiles, settings.classPath());
        ProjectRuntime runtime = new ProjectRuntime(settings.classPath(), Map.of())) {
      Workspace workspace = new Workspace(settings, files, new Hierarchy(files), runtime);
      try (Worker copier = new Worker()) {
        return new ModuleRewrite(workspace, classFiles, copier).run();
      }
    }
  }

  private Outcome run() throws IOException {
    rewrite(scan());
    if (settings.validate()) {
      checkOverrides();
      validate();
    } else {
      awaitCopies();
    }

    // The classes of one source pass witnesses to each other, so they change together.
    rewritten.keySet().removeIf(path -> sourcesWithErrors.contains(sourceOfClass.get(path)));
    return findings.outcome(rewritten);
  }

  private List<ClassRewrite> scan() {
    List<ClassRewrite> classes = new ArrayList<>();
    for (Map.Entry<String, byte[]> entry : new TreeMap<>(classFiles).entrySet()) {
      String path = entry.getKey();
      if (!Rewriter.mayNeedRewrite(entry.getValue())) {
        continue;
      }
      try {
        ScannedClass scanned =
            new ScannedClass(entry.getValue(), workspace.files(), workspace.hierarchy());
        sourceOfClass.put(path, ClassFiles.sourcePath(scanned.node()));
        twins.scan(path, scanned.node());
        if (!scanned.isProcessed()) {
          classes.add(new ClassRewrite(path, entry.getValue(), scanned, workspace));
        }
      } catch (RuntimeException e) { // ASM has no exception of its own for a damaged class.
        findings.error(path, 0, Failures.unreadableClass(e));
      }
    }
    findings.fileUnder(null);
    return classes;
  }

  private void rewrite(List<ClassRewrite> classes) throws IOException {
    List<ClassRewrite> withSites = classes.stream().filter(ClassRewrite::hasSites).toList();
    Optional<String> firstFile =
        Stream.concat(
                withSites.stream().map(ClassRewrite::file),
                twins.paths().stream().map(twins::fileOf))
            .findFirst();
    Optional<String> unusable =
        firstFile.flatMap(file -> ProjectRuntime.unusable(workspace.files()));
    if (unusable.isPresent()) {
      findings.error(firstFile.orElseThrow(), 0, unusable.get());
      return;
    }
    Map<String, SourceFile> read = readAndRewrite(classes);
    constants.reuse(read);
    for (String path : twins.paths()) {
      change(path, twins.fileOf(path), () -> twins.run(path, rewritten.get(path), read));
      startCopies(path);
    }
  }

  /**
   * Rewrites the classes of each source on a second thread, while javac goes on to the next. Until
   * that is over, only that thread uses the workspace's findings and the results.
   */
  private Map<String, SourceFile> readAndRewrite(List<ClassRewrite> classes) throws IOException {
    Map<String, List<ClassRewrite>> bySource = new HashMap<>();
    List<ClassRewrite> withoutSource = new ArrayList<>();
    for (ClassRewrite next : classes) {
      String source = next.hasSites() ? next.sourcePath().orElse(null) : null;
      if (source == null) {
        withoutSource.add(next);
      } else {
        sources.add(source, next.path(), versionOf(next.path()), next.siteLines());
        bySource.computeIfAbsent(source, key -> new ArrayList<>()).add(next);
      }
    }
    twins.request(sources);
    Map<String, SourceFile> read = new HashMap<>();
    try (Worker worker = new Worker()) {
      worker.start(() -> rewriteAll(withoutSource, Map.of()));
      sources.read(
          (path, file) -> {
            read.put(path, file);
            worker.start(
                () -> rewriteAll(bySource.getOrDefault(path, List.of()), Map.of(path, file)));
          });
      worker.finish();
    }
    return read;
  }

  private void rewriteAll(List<ClassRewrite> classes, Map<String, SourceFile> read) {
    for (ClassRewrite next : classes) {
      change(next.path(), next.file(), () -> next.run(read));
      if (!twins.paths().contains(next.path())) {
        if (next.hasCensus()) {
          withCensus.add(next.path());
        }
        startCopies(next.path());
      }
    }
  }

  private void change(String path, String file, Supplier<Optional<byte[]>> work) {
    try {
      work.get().ifPresent(bytes -> rewritten.put(path, bytes));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      findings.error(file, 0, Failures.describe(e));
    }
    fileFindings(path, file);
  }

  private void startCopies(String path) {
    byte[] classFile = rewritten.get(path);
    if (classFile != null && !settings.linking().isAheadOfTime()) {
      copier.start(
          () -> withCopies.put(path, PrimitiveCopies.addTo(classFile, workspace.hierarchy())));
    }
  }

  private void awaitCopies() {
    copier.finish();
    rewritten.putAll(withCopies);
  }

  private void checkOverrides() throws IOException {
    if (!findings.usesTwins) {
      return;
    }
    ModuleFolders module = new ModuleFolders(settings.classPath());
    for (ClassNode type : ModuleOverrides.suspectsIn(module, workspace.hierarchy())) {
      String file = ClassFiles.sourceName(type);
      Overrides.check(
          type, workspace.hierarchy(), (line, text) -> findings.error(file, line, text));
      fileFindings(type.name + ".class", ClassFiles.sourcePath(type));
    }
  }

  private void validate() throws IOException {
    // The checks need a new loader: a converter with markers runs only once it is rewritten.
    try (ProjectRuntime runtime = new ProjectRuntime(settings.classPath(), rewritten)) {
      OwnRuntime own = workspace.runtime().own();
      runtime.check(findings.checks.stream().filter(not(own::hasPassed)).toList(), this::report);
      awaitCopies();
      if (settings.takesCensus()) {
        rewritten.replaceAll(
            (path, classFile) ->
                withCensus.contains(path) ? classFile : SiteCensus.addTo(classFile, runtime));
      }
    }
  }

  private void report(SiteCheck check, List<String> problems) {
    problems.forEach(text -> findings.error(check.file(), check.line(), text));
    fileFindings(check.caller().getInternalName() + ".class", check.file());
  }

  /** Notes that what was just reported is about this class file and its source. */
  private void fileFindings(String classFile, String sourceName) {
    if (findings.errors.isEmpty() && findings.warnings.isEmpty()) {
      return;
    }
    String source = sourceOfClass.getOrDefault(classFile, sourceName);
    if (!findings.errors.isEmpty()) {
      sourcesWithErrors.add(source);
      if (classFiles.containsKey(classFile) && versionOf(classFile).needsAnotherJdk()) {
        String cause = versionOf(classFile).wrongJdk();
        findings.error(sourceName, 0, "the errors in this file may be false, because " + cause);
      }
    }
    findings.fileUnder(sources.location(source).map(Path::toFile).orElse(null));
  }

  private ClassVersion versionOf(String classFile) {
    return ClassVersion.of(requireNonNull(classFiles.get(classFile)));
  }
}
