package io.numlit.core;

import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.check.SiteCheck;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.source.SourceFile;
import io.numlit.core.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The steps of a rewrite: scan, read the sources, rewrite each class, validate. */
final class ModuleRewrite {
  private ModuleRewrite() {}

  static Outcome run(Settings settings, Map<String, byte[]> classFiles) throws IOException {
    Findings findings = new Findings();
    Map<String, byte[]> rewritten;
    try (ClassFiles files = new ClassFiles(classFiles, settings.classPath());
        ProjectRuntime runtime = new ProjectRuntime(settings.classPath(), Map.of())) {
      Hierarchy hierarchy = new Hierarchy(files);
      Workspace workspace = new Workspace(settings, files, hierarchy, runtime, findings);
      rewritten = rewrite(scan(classFiles, workspace), workspace);
    }
    if (settings.validate()) {
      // The checks need a new loader: a converter with markers runs only once it is rewritten.
      try (ProjectRuntime runtime = new ProjectRuntime(settings.classPath(), rewritten)) {
        for (SiteCheck check : findings.checks) {
          runtime.problems(check).forEach(text -> findings.error(check.file(), check.line(), text));
        }
      }
    }
    return findings.outcome(rewritten);
  }

  private static List<ClassRewrite> scan(Map<String, byte[]> classFiles, Workspace workspace) {
    List<ClassRewrite> classes = new ArrayList<>();
    for (Map.Entry<String, byte[]> entry : new TreeMap<>(classFiles).entrySet()) {
      if (!Rewriter.mayNeedRewrite(entry.getValue())) {
        continue;
      }
      try {
        ScannedClass scanned =
            new ScannedClass(entry.getValue(), workspace.files(), workspace.hierarchy());
        if (!scanned.isProcessed()) {
          classes.add(new ClassRewrite(entry.getKey(), entry.getValue(), scanned, workspace));
        }
      } catch (RuntimeException e) { // ASM has no exception of its own for a damaged class.
        workspace.findings().error(entry.getKey(), 0, unreadable(e));
      }
    }
    return classes;
  }

  private static String unreadable(RuntimeException cause) {
    return "cannot read the class file or one it needs, because it is truncated, damaged or too new ("
        + cause
        + "); run a clean build, or use a newer numlit";
  }

  private static Map<String, byte[]> rewrite(List<ClassRewrite> classes, Workspace workspace)
      throws IOException {
    Map<String, byte[]> rewritten = new TreeMap<>();
    List<ClassRewrite> withSites = classes.stream().filter(ClassRewrite::hasSites).toList();
    Optional<String> unusable =
        withSites.isEmpty() ? Optional.empty() : ProjectRuntime.unusable(workspace.files());
    if (unusable.isPresent()) {
      workspace.findings().error(withSites.get(0).file(), 0, unusable.get());
      return rewritten;
    }
    Map<String, BitSet> siteLines = new TreeMap<>();
    for (ClassRewrite next : withSites) {
      next.sourcePath()
          .ifPresent(
              path -> siteLines.computeIfAbsent(path, key -> new BitSet()).or(next.siteLines()));
    }
    Map<String, SourceFile> sources =
        Sources.read(
            siteLines,
            workspace.settings().forSources(),
            withSites.stream().anyMatch(ClassRewrite::usesPreviewOfThisJava));
    for (ClassRewrite next : classes) {
      next.run(sources).ifPresent(bytes -> rewritten.put(next.path(), bytes));
    }
    return rewritten;
  }
}
