package io.numlit.core;

import static java.util.Objects.requireNonNull;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.javac.ClassVersion;
import io.numlit.core.load.Sources;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.source.SourceFile;
import io.numlit.core.twin.DeclaredMethod;
import io.numlit.core.twin.ModuleFolders;
import io.numlit.core.twin.Overrides;
import io.numlit.core.twin.TwinNames;
import io.numlit.core.twin.constants.ModuleConstants;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * The part of a module's rewrite that adds twins. It comes after the sites of marked code, so that
 * a twin makes the same lambdas and local classes as its plain method then does.
 */
final class TwinRewrite {
  private final Workspace workspace;
  private final ModuleFolders module;
  private final Map<String, byte[]> classFiles;
  private final ModuleConstants constants;

  /** By the path of its class file, each class that needs twins. */
  private final Map<String, ClassNode> waiting = new TreeMap<>();

  TwinRewrite(Workspace workspace, Map<String, byte[]> classFiles) {
    this.workspace = workspace;
    this.classFiles = classFiles;
    this.module = new ModuleFolders(workspace.settings().classPath());
    this.constants =
        new ModuleConstants(
            workspace.settings().requireSource(), workspace.files(), workspace.hierarchy());
  }

  /** Takes note of a class. */
  void scan(String path, ScannedClass scanned) {
    ClassNode type = scanned.node();
    boolean marked = DeclaredMethod.anyIsMarkedIn(type);
    if (marked && !ClassTwins.unfinishedIn(type).isEmpty()) {
      waiting.put(path, type);
    }
    workspace.findings().usesTwins |=
        marked
            || scanned.rewrittenSites().stream()
                .anyMatch(site -> site.bsm.getOwner().equals(TwinNames.TWINS));
  }

  /** The paths of the class files that need twins. */
  Set<String> paths() {
    return waiting.keySet();
  }

  /** Asks for the sources of those classes. */
  void request(Sources reader) {
    waiting.forEach(
        (path, type) -> {
          BitSet lines = new BitSet();
          ClassTwins.unfinishedIn(type)
              .forEach(plain -> lines.set(Overrides.firstLine(plain.method())));
          if (hasDebugInformation(type)) {
            reader.add(ClassFiles.sourcePath(type), path, ClassVersion.of(original(path)), lines);
          }
        });
  }

  private static boolean hasDebugInformation(ClassNode type) {
    return type.sourceFile != null
        && ClassTwins.unfinishedIn(type).stream()
            .map(DeclaredMethod::method)
            .allMatch(method -> method.instructions.size() == 0 || Overrides.firstLine(method) > 0);
  }

  /** Adds the twins to the class as it was {@code rewritten}, if it was; empty after an error. */
  Optional<byte[]> run(String path, byte @Nullable [] rewritten, Map<String, SourceFile> read) {
    ClassNode type = requireNonNull(waiting.get(path));
    SourceFile source =
        hasDebugInformation(type)
            ? requireNonNull(read.get(ClassFiles.sourcePath(type)))
            : ClassPlan.WITHOUT_DEBUG_INFORMATION;
    byte[] classFile = rewritten != null ? rewritten : original(path);
    return new ClassTwins(classFile, fileOf(path), workspace, module).write(constants, source);
  }

  /** The name of a waiting class's source file, for messages. */
  String fileOf(String path) {
    return ClassFiles.sourceName(requireNonNull(waiting.get(path)));
  }

  private byte[] original(String path) {
    return requireNonNull(classFiles.get(path));
  }
}
