package io.numlit.core;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.javac.ClassVersion;
import io.numlit.core.load.SitePreview;
import io.numlit.core.load.Sources;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.source.SourceFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.ClassNode;

/**
 * The rewrite of the classes that were compiled from one source file. It has a workspace of its
 * own, so it can run beside those of other files.
 */
final class SourceRewrite {
  /** The name of the source file, for messages. */
  final String file;

  /** The path of one of the class files. */
  final String aClassFile;

  /** What {@link #run} has changed, by path. */
  final Map<String, byte[]> rewritten = new HashMap<>();

  /** Those of them whose sites got their census as they were written. */
  final Set<String> withCensus = new HashSet<>();

  private final String source;
  private final Workspace workspace;
  private final Sources sources;
  private final List<ClassRewrite> classes = new ArrayList<>();
  private final Map<String, byte[]> unscanned = new LinkedHashMap<>();
  private boolean hasSites;
  private boolean waitsForSource;

  SourceRewrite(String aClassFile, ClassNode itsClass, Workspace ofModule, Sources sources) {
    this.aClassFile = aClassFile;
    this.file = ClassFiles.sourceName(itsClass);
    this.source = ClassFiles.sourcePath(itsClass);
    this.workspace = ofModule.forOneSource();
    this.sources = sources;
  }

  /** Asks for the source file if the class needs it, and says where its sites are. */
  void add(String path, byte[] classFile, ScannedClass scanned) {
    ClassRewrite added = new ClassRewrite(path, classFile, scanned, workspace);
    classes.add(added);
    hasSites |= added.hasSites();
    if (added.hasSites() && added.sourcePath().isPresent()) {
      request(path, classFile, added.siteLines());
    }
  }

  /** Asks for the source file, and leaves the class to {@link #scanTheRest}. */
  void add(String path, byte[] classFile, SitePreview preview) {
    unscanned.put(path, classFile);
    hasSites = true;
    request(path, classFile, preview.lines());
  }

  private void request(String path, byte[] classFile, BitSet siteLines) {
    sources.add(source, path, ClassVersion.of(classFile), siteLines);
    waitsForSource = true;
  }

  boolean hasSites() {
    return hasSites;
  }

  boolean waitsForSource() {
    return waitsForSource;
  }

  void scanTheRest() {
    unscanned.forEach(
        (path, classFile) -> {
          try {
            ScannedClass scanned = workspace.scan(classFile);
            if (!scanned.isProcessed()) {
              classes.add(new ClassRewrite(path, classFile, scanned, workspace));
            }
          } catch (RuntimeException e) {
            findings().error(path, 0, Failures.unreadableClass(e));
          }
        });
  }

  /**
   * Rewrites each class, once all are scanned.
   *
   * @param read has the source file, if that was asked for
   * @param gettingTwins the paths of the class files that will be changed once more
   */
  void run(Map<String, SourceFile> read, Set<String> gettingTwins) {
    for (ClassRewrite next : classes) {
      findings()
          .attempt(file, () -> next.run(read, !gettingTwins.contains(next.path())))
          .ifPresent(classFile -> rewritten.put(next.path(), classFile));
      if (next.hasCensus()) {
        withCensus.add(next.path());
      }
    }
    // Their trees are the bulk of what the garbage collector would have to move.
    classes.clear();
    if (workspace.settings().validate()) {
      workspace.runtime().own().start(findings().checks);
    }
  }

  Findings findings() {
    return workspace.findings();
  }
}
