package io.numlit.core;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.emit.ClassEmitter;
import io.numlit.core.emit.Replacement;
import io.numlit.core.lift.ClassFileSyntax;
import io.numlit.core.lift.Pairing;
import io.numlit.core.lift.SourceMatcher;
import io.numlit.core.resolve.MethodScope;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.Mark;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceClass;
import io.numlit.core.source.SourceFile;
import io.numlit.core.source.SourceSite;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * The rewrite of one class. A site with a problem is reported and skipped, so that the rest of the
 * class can still be checked.
 */
final class ClassRewrite {
  private static final SourceFile WITHOUT_DEBUG_INFORMATION =
      new SourceFile.Unusable(
          "the class file has no source name or line numbers, so its literals cannot be found in"
              + " the source; compile with -g:source,lines (in Maven, <debug>true</debug> and"
              + " <debuglevel>lines,source</debuglevel>), or set requireSource=false (--no-require-source)");

  private final String path;
  private final byte[] original;
  private final ScannedClass scanned;
  private final ClassNode node;
  private final Workspace workspace;
  private final Set<AbstractInsnNode> visited = new HashSet<>();
  private final Set<AbstractInsnNode> accountedFor = new HashSet<>();
  private final List<Replacement> replacements = new ArrayList<>();

  ClassRewrite(String path, byte[] original, ScannedClass scanned, Workspace workspace) {
    this.path = path;
    this.original = original;
    this.scanned = scanned;
    this.node = scanned.node();
    this.workspace = workspace;
  }

  String path() {
    return path;
  }

  String file() {
    return node.sourceFile == null ? path : node.sourceFile.replaceFirst(".*[/\\\\]", "");
  }

  boolean hasSites() {
    return !scanned.sitesByMethod().isEmpty();
  }

  /** Relative to a source root; empty in a class compiled without debug information. */
  Optional<String> sourcePath() {
    boolean hasLines = scanned.sitesByMethod().values().stream().allMatch(s -> s.get(0).line() > 0);
    return node.sourceFile != null && hasLines
        ? Optional.of(Hierarchy.packageOf(node) + file())
        : Optional.empty();
  }

  BitSet siteLines() {
    BitSet lines = new BitSet();
    for (List<CodeSite> sites : scanned.sitesByMethod().values()) {
      sites.forEach(site -> lines.set(site.line()));
    }
    return lines;
  }

  /** The new class file; empty when nothing in it changes. */
  Optional<byte[]> run(Map<String, SourceFile> sources) {
    SourceFile source = sourcePath().map(sources::get).orElse(WITHOUT_DEBUG_INFORMATION);
    scanned.sitesByMethod().forEach((method, sites) -> pair(method, sites, source));
    reportMisplacedMarkers();
    scanned.constructorReferences().forEach(this::checkConstructorReference);
    try {
      return ClassEmitter.emit(
          original, scanned, replacements, workspace.hierarchy(), workspace.handover());
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      error(0, e.getMessage() + ", once its literals are call sites; split it");
    } catch (TypeNotPresentException e) {
      error(0, "cannot verify the class without " + e.typeName() + "; add that to the class path");
    }
    return Optional.empty();
  }

  private void pair(Body method, List<CodeSite> sites, SourceFile source) {
    Pairing pairing =
        source instanceof SourceFile.Read read
            ? new SourceMatcher(node, read.classes()).pair(method.method(), sites)
            : new Pairing.Failed(firstLine(), ((SourceFile.Unusable) source).reason());
    if (pairing instanceof Pairing.Paired paired) {
      plan(method, sites, paired.sites(), paired.owner());
      return;
    }
    Pairing.Failed failed = (Pairing.Failed) pairing;
    if (workspace.settings().requireSource()) {
      error(failed.line(), failed.reason());
      sites.forEach(site -> accountedFor.addAll(site.flow().operandMarkers()));
    } else {
      String warning = "using the constants as the compiler folded them, since no source matches";
      workspace.findings().warnings.add(new Diagnostic(file(), failed.line(), warning));
      plan(method, sites, sites.stream().map(ClassFileSyntax::of).toList(), SourceClass.UNKNOWN);
    }
  }

  private int firstLine() {
    return scanned.sitesByMethod().values().stream().mapToInt(s -> s.get(0).line()).min().orElse(0);
  }

  private void plan(
      Body method, List<CodeSite> sites, List<SourceSite> sources, SourceClass owner) {
    MethodScope around =
        new MethodScope(
            node,
            method,
            owner.captured(),
            workspace.files(),
            workspace.hierarchy(),
            workspace.handover());
    for (int i = 0; i < sites.size(); i++) {
      CodeSite site = sites.get(i);
      // A lambda's sites come up once for each place that creates it.
      if (scanned.needsRewrite(site) && visited.add(site.instruction())) {
        Mark mark = markOf(site, sources.get(i), owner);
        SitePlanner planner =
            new SitePlanner(scanned, file(), site, sources.get(i), mark, workspace);
        accountedFor.addAll(planner.lifted().absorbed());
        try {
          planner.plan(around).ifPresent(replacements::add);
        } catch (SiteProblem e) {
          error(sources.get(i).line(), e.getMessage());
        }
      }
    }
  }

  /** A field's initializer is compiled into each constructor, but belongs to the class. */
  private Mark markOf(CodeSite site, SourceSite source, SourceClass owner) {
    boolean initializer =
        site.body().roots().get(0).method().name.equals("<init>")
            && owner.initializers().contains(source);
    Mark ofCode = scanned.markOf(site);
    return initializer ? Mark.of(node, workspace.files()).orElse(ofCode) : ofCode;
  }

  private void reportMisplacedMarkers() {
    report(
        scanned.markersInUnmarkedCode(),
        "a marker outside marked code would throw when it runs; put @NumericLiterals on the method"
            + " or its class (the class for an initializer), without nested = false around a"
            + " lambda or local class");
    report(
        scanned.markerReferences(),
        "a method reference to a marker has no expression to rewrite; write a lambda that calls it");
    report(
        scanned.operandMarkersInMarkedCode().stream()
            .filter(m -> !accountedFor.contains(m))
            .toList(),
        "val(...) or bits(...) is cast, stored or passed on here, but it is no real double or long;"
            + " use it only in arithmetic that ends in lit(...) or a comparison");
  }

  private void checkConstructorReference(AbstractInsnNode place, String className) {
    if (!workspace.handover().ofInstance(className).isEmpty()) {
      error(
          Instructions.line(place),
          "a constructor reference cannot hand a witness to the local class; write () -> new %s(...)"
              .formatted(
                  workspace.files().header(className).map(Enclosure::simpleName).orElseThrow()));
    }
  }

  private void report(List<AbstractInsnNode> instructions, String message) {
    instructions.forEach(instruction -> error(Instructions.line(instruction), message));
  }

  private void error(int line, String message) {
    workspace.findings().error(file(), line, message);
  }
}
