package io.numlit.core;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.runAsync;
import static java.util.concurrent.CompletableFuture.supplyAsync;

import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.check.SiteCheck;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.copies.PrimitiveCopies;
import io.numlit.core.javac.ClassVersion;
import io.numlit.core.load.ConstantSources;
import io.numlit.core.load.SitePreview;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/**
 * The steps of a rewrite: scan, read the sources, rewrite each class, add twins, validate. Workers
 * rewrite the classes of one source while javac reads the next.
 */
final class ModuleRewrite {
  /** About as many as one javac keeps busy. */
  private static final int WORKERS = 4;

  private final Settings settings;
  private final Map<String, byte[]> classFiles;
  private final Workspace workspace;
  private final Findings findings;
  private final Executor workers;
  private final TwinRewrite twins;
  private final ConstantSources constants;
  private final Sources sources;
  private final Map<String, byte[]> rewritten = new TreeMap<>();

  /** The classes that got twins, and so get their copies afterwards. */
  private final Map<String, CompletableFuture<byte[]>> withCopies = new HashMap<>();

  /** For each class file that was scanned, its source, relative to a source root. */
  private final Map<String, String> sourceOfClass = new HashMap<>();

  /** By such a source, in the order of the class files. */
  private final Map<String, SourceRewrite> parts = new LinkedHashMap<>();

  private final Set<String> sourcesWithErrors = new HashSet<>();

  /** The class files whose sites got their census as they were written. */
  private final Set<String> withCensus = new HashSet<>();

  private ModuleRewrite(Workspace workspace, Map<String, byte[]> classFiles, Executor workers) {
    this.settings = workspace.settings();
    this.classFiles = classFiles;
    this.workspace = workspace;
    this.findings = workspace.findings();
    this.workers = workers;
    this.twins = new TwinRewrite(workspace, classFiles);
    this.constants = new ConstantSources(settings.forSources(), workspace.files());
    this.sources = new Sources(settings.forSources(), constants);
  }

  /** The outcome has the classes of each source file that has no error. */
  static Outcome run(Settings settings, Map<String, byte[]> classFiles) throws IOException {
    ExecutorService workers = Executors.newFixedThreadPool(WORKERS, Rewriter::newThread);
    try (ClassFiles files = new ClassFiles(classFiles, settings.classPath());
        ProjectRuntime runtime = new ProjectRuntime(settings.classPath(), Map.of())) {
      Workspace workspace = new Workspace(settings, files, new Hierarchy(files), runtime);
      return new ModuleRewrite(workspace, classFiles, workers).run();
    } finally {
      workers.shutdownNow();
    }
  }

  private Outcome run() throws IOException {
    scan();
    rewrite();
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

  private void scan() {
    for (Map.Entry<String, byte[]> entry : new TreeMap<>(classFiles).entrySet()) {
      try {
        if (Rewriter.mayNeedRewrite(entry.getValue())) {
          scan(entry.getKey(), entry.getValue());
        }
      } catch (RuntimeException e) {
        findings.error(entry.getKey(), 0, Failures.unreadableClass(e));
      }
    }
    findings.fileUnder(null);
  }

  private void scan(String path, byte[] classFile) {
    SitePreview preview = SitePreview.of(classFile).orElse(null);
    if (preview != null) {
      partOf(path, preview.outline()).add(path, classFile, preview);
      return;
    }

    ScannedClass scanned = workspace.scan(classFile);
    SourceRewrite part = partOf(path, scanned.node());
    twins.scan(path, scanned);
    if (!scanned.isProcessed()) {
      part.add(path, classFile, scanned);
    }
  }

  private SourceRewrite partOf(String path, ClassNode type) {
    String source = ClassFiles.sourcePath(type);
    sourceOfClass.put(path, source);
    return parts.computeIfAbsent(source, key -> new SourceRewrite(path, type, workspace, sources));
  }

  private void rewrite() throws IOException {
    Optional<String> firstFile =
        Stream.concat(
                parts.values().stream().filter(SourceRewrite::hasSites).map(part -> part.file),
                twins.paths().stream().map(twins::fileOf))
            .findFirst();
    Optional<String> unusable =
        firstFile.flatMap(file -> ProjectRuntime.unusable(workspace.files()));
    if (unusable.isPresent()) {
      findings.error(firstFile.orElseThrow(), 0, unusable.get());
      return;
    }

    Map<String, SourceFile> read = readAndRewrite();
    parts.values().forEach(this::takeResults);
    constants.reuse(read);
    for (String path : twins.paths()) {
      String file = twins.fileOf(path);
      findings
          .attempt(file, () -> twins.run(path, rewritten.get(path), read))
          .ifPresent(classFile -> rewritten.put(path, classFile));
      fileFindings(path, file);
      Optional.ofNullable(rewritten.get(path)).ifPresent(bytes -> startCopies(path, bytes));
    }
  }

  /** Returns the sources, once every part has run. */
  private Map<String, SourceFile> readAndRewrite() throws IOException {
    twins.request(sources);
    CompletableFuture<Void> scanned =
        runAsync(() -> parts.values().forEach(SourceRewrite::scanTheRest), workers);

    List<CompletableFuture<Void>> running = new ArrayList<>();
    BiConsumer<SourceRewrite, Map<String, SourceFile>> start =
        (part, source) ->
            running.add(scanned.thenRunAsync(() -> part.run(source, twins.paths()), workers));
    for (SourceRewrite part : parts.values()) {
      if (!part.waitsForSource()) {
        start.accept(part, Map.of());
      }
    }
    Map<String, SourceFile> read = new HashMap<>();
    sources.read(
        Rewriter::startThread,
        (path, file) -> {
          read.put(path, file);
          SourceRewrite part = parts.get(path);
          if (part != null && part.waitsForSource()) {
            start.accept(part, Map.of(path, file));
          }
        });
    running.forEach(CompletableFuture::join);
    return read;
  }

  private void takeResults(SourceRewrite part) {
    rewritten.putAll(part.rewritten);
    withCensus.addAll(part.withCensus);
    findings.addAll(part.findings());
    fileFindings(part.aClassFile, part.file);
  }

  private void startCopies(String path, byte[] classFile) {
    if (!settings.linking().isAheadOfTime()) {
      withCopies.put(
          path,
          supplyAsync(() -> PrimitiveCopies.addTo(classFile, workspace.hierarchy()), workers));
    }
  }

  private void awaitCopies() {
    withCopies.forEach((path, classFile) -> rewritten.put(path, classFile.join()));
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
      workspace.runtime().own().passed().forEach(findings.checks::remove);
      runtime.check(List.copyOf(findings.checks), this::report);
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
