package io.numlit.core;

import io.numlit.core.javac.ClassVersion;
import io.numlit.core.load.Sources;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The rewrite of the classes that were compiled from one source file. It has a workspace of its
 * own, so it can run beside those of other files.
 */
final class SourceRewrite {
  private final Workspace workspace;
  private final List<ClassRewrite> classes = new ArrayList<>();
  private final Map<String, byte[]> rewritten = new HashMap<>();
  private final Set<ClassRewrite> damaged = new HashSet<>();
  private boolean waitsForSource;

  SourceRewrite(Workspace ofModule) {
    this.workspace = ofModule.forOneSource();
  }

  void add(String path, byte[] original, ScannedClass scanned) {
    classes.add(new ClassRewrite(path, original, scanned, workspace));
  }

  List<ClassRewrite> classes() {
    return classes;
  }

  /** Asks for the source file, unless no class needs it or none says where its sites are. */
  void request(Sources reader) {
    for (ClassRewrite next : classes) {
      Optional<String> source = next.hasSites() ? next.sourcePath() : Optional.empty();
      if (source.isPresent()) {
        reader.add(source.get(), next.path(), ClassVersion.of(next.original()), next.siteLines());
        waitsForSource = true;
      }
    }
  }

  boolean waitsForSource() {
    return waitsForSource;
  }

  /** Does what needs no source, and gives up the classes that turn out to be damaged. */
  void findSites() {
    for (ClassRewrite next : classes) {
      try {
        next.findSites();
      } catch (RuntimeException e) { // ASM has no exception of its own for a damaged class.
        findings().error(next.path(), 0, Failures.unreadableClass(e));
        damaged.add(next);
      }
    }
  }

  /**
   * Rewrites each class.
   *
   * @param read has the source file, if that was asked for
   * @param gettingTwins the paths of the class files that will be changed once more
   */
  void run(Map<String, SourceFile> read, Set<String> gettingTwins) {
    for (ClassRewrite next : classes) {
      if (!damaged.contains(next)) {
        findings()
            .attempt(next.file(), () -> next.run(read, !gettingTwins.contains(next.path())))
            .ifPresent(classFile -> rewritten.put(next.path(), classFile));
      }
    }
    if (workspace.settings().validate()) {
      workspace.runtime().own().start(findings().checks);
    }
  }

  /** The classes that {@link #run} has changed, by path. */
  Map<String, byte[]> rewritten() {
    return rewritten;
  }

  Findings findings() {
    return workspace.findings();
  }
}
