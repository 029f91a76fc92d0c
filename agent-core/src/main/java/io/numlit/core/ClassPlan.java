package io.numlit.core;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.emit.Replacement;
import io.numlit.core.lift.ClassFileSyntax;
import io.numlit.core.lift.Pairing;
import io.numlit.core.lift.SourceMatcher;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.Mark;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceFile;
import io.numlit.core.source.SourceScope;
import io.numlit.core.source.SourceSite;
import io.numlit.core.witness.ClassScope;
import io.numlit.core.witness.Witness;
import io.numlit.core.witness.WitnessNeeds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * Decides what replaces each site of one class. A site with a problem is reported and skipped, so
 * that the rest of the class can still be checked.
 */
final class ClassPlan {
  private static final String UNMARKED =
      "a marker outside marked code would throw when it runs; put @NumericLiterals on the method"
          + " or its class (the class for an initializer), without nested = false around a"
          + " lambda or local class";
  // Only a warning: a newer file need not differ, but some edits leave the class file the same.
  static final String NEWER_SOURCE =
      "the source is newer than its class file, and the literals are taken from the source; if it"
          + " has changed, the numbers may be wrong until you recompile";
  static final String FOLDED =
      "using the constants as the compiler folded them, since no source matches";

  static final SourceFile WITHOUT_DEBUG_INFORMATION =
      new SourceFile.Unusable(
          "the class file has no source name or line numbers, so its literals cannot be found in"
              + " the source; compile with -g:source,lines (in Maven, <debug>true</debug> and"
              + " <debuglevel>lines,source</debuglevel>), or set requireSource=false (--no-require-source)");

  private final String file;
  private final ScannedClass scanned;
  private final ClassNode node;
  private final Workspace workspace;
  private final ClassScope classScope;
  private final Set<AbstractInsnNode> visited = new HashSet<>();
  private final Set<AbstractInsnNode> accountedFor = new HashSet<>();
  private final List<Replacement> replacements = new ArrayList<>();

  private final TwinCalls twinCalls = new TwinCalls();
  private boolean planned;

  ClassPlan(ScannedClass scanned, Workspace workspace) {
    this.file = ClassFiles.sourceName(scanned.node());
    this.scanned = scanned;
    this.node = scanned.node();
    this.workspace = workspace;
    this.classScope = new ClassScope(node, workspace.nestedClasses(), workspace.releasedFields());
  }

  String file() {
    return file;
  }

  boolean hasSites() {
    return !scanned.sitesByMethod().isEmpty();
  }

  /** Relative to a source root; empty in a class compiled without debug information. */
  Optional<String> sourcePath() {
    boolean hasLines = scanned.sitesByMethod().values().stream().allMatch(s -> s.get(0).line() > 0);
    return node.sourceFile != null && hasLines
        ? Optional.of(ClassFiles.sourcePath(node))
        : Optional.empty();
  }

  BitSet siteLines() {
    BitSet lines = new BitSet();
    for (List<CodeSite> sites : scanned.sitesByMethod().values()) {
      sites.forEach(site -> lines.set(site.line()));
    }
    return lines;
  }

  /** What replaces each site. The first call plans them, and reports their problems. */
  List<Replacement> replacements(Map<String, SourceFile> sources) {
    if (!planned) {
      planned = true;
      SourceFile source = sourcePath().map(sources::get).orElse(WITHOUT_DEBUG_INFORMATION);
      scanned.sitesByMethod().forEach((method, sites) -> pair(method, sites, source));
      reportMisplacedMarkers();
      if (!replacements.isEmpty()
          && source instanceof SourceFile.Read read
          && read.doubts().edited()) {
        workspace.findings().warning(file, firstLine(), NEWER_SOURCE);
      }
    }
    return replacements;
  }

  /** The added fields and getters through which the sites reach their witnesses. */
  List<WitnessNeeds.Read> reads(Map<String, SourceFile> sources) {
    List<WitnessNeeds.Read> reads = new ArrayList<>();
    for (Replacement site : replacements(sources)) {
      Witness witness = site.witness();
      if (witness != null) {
        boolean inConstructor = site.code().body().method().name.equals("<init>");
        witness.paths().forEach(path -> reads.addAll(WitnessNeeds.Read.along(path, inConstructor)));
      }
    }
    return reads;
  }

  private void pair(Body method, List<CodeSite> sites, SourceFile source) {
    Pairing pairing =
        source instanceof SourceFile.Read read
            ? new SourceMatcher(node, read.classes(), workspace.files())
                .pair(method, sites, read.doubts().edited())
            : new Pairing.Failed(firstLine(), ((SourceFile.Unusable) source).reason(), false);
    if (pairing instanceof Pairing.Paired paired) {
      plan(sites, paired.sites());
      return;
    }
    Pairing.Failed failed = (Pairing.Failed) pairing;
    if (workspace.settings().requireSource()) {

      error(
          failed.line(),
          failed.mismatch() && source instanceof SourceFile.Read read
              ? read.causeOfMismatch(failed.line()).orElse(failed.reason())
              : failed.reason());
      sites.forEach(site -> accountedFor.addAll(site.flow().operandMarkers()));
    } else {
      workspace.findings().warning(file, failed.line(), FOLDED);
      plan(sites, sites.stream().map(ClassFileSyntax::of).toList());
    }
  }

  private int firstLine() {
    return scanned.sitesByMethod().values().stream().mapToInt(s -> s.get(0).line()).min().orElse(0);
  }

  private void plan(List<CodeSite> sites, List<SourceSite> sources) {
    if (sites.stream().anyMatch(site -> site.kind() == SiteKind.TWIN_CALL)) {
      // A call takes its type from the site around it, which comes later.
      for (int i = sites.size() - 1; i >= 0; i--) {
        passTypeInward(sites.get(i), sources.get(i));
      }
    }
    for (int i = 0; i < sites.size(); i++) {
      CodeSite site = sites.get(i);
      // A lambda's sites come up once for each place that creates it.
      if (scanned.needsRewrite(site) && twinCalls.isInT(site) && visited.add(site.instruction())) {
        plan(site, sources.get(i));
      }
    }
  }

  private void passTypeInward(CodeSite site, SourceSite source) {
    if (scanned.needsRewrite(site)
        && twinCalls.isInT(site)
        && site.kind() != SiteKind.SCALAR_CALL) {
      markOf(site, source.scope())
          .ifPresent(
              mark ->
                  plannerOf(site, source, mark)
                      .passTypeInward(classScope.at(site, source.scope())));
    }
  }

  private SitePlanner plannerOf(CodeSite site, SourceSite source, Mark mark) {
    return new SitePlanner(scanned, file(), site, source, mark, workspace, twinCalls);
  }

  private void plan(CodeSite site, SourceSite source) {
    Optional<Mark> mark = markOf(site, source.scope());
    if (mark.isEmpty()) {
      if (site.kind() != SiteKind.SCALAR_CALL) {
        error(site.line(), UNMARKED);
        accountedFor.addAll(site.flow().operandMarkers());
      }
      return;
    }
    SitePlanner planner = plannerOf(site, source, mark.get());
    accountedFor.addAll(planner.lifted().absorbed());
    try {
      planner.plan(classScope.at(site, source.scope())).ifPresent(replacements::add);
    } catch (SiteProblem e) {
      error(source.line(), e.getMessage());
    }
  }

  /** The annotation that a reader sees around the site; empty if that leaves it unmarked. */
  private Optional<Mark> markOf(CodeSite site, SourceScope scope) {
    ClassFiles files = workspace.files();
    List<Body> methods = site.body().roots();
    Predicate<Mark> covers = mark -> !site.body().isLambda() || mark.nested();
    Optional<Mark> seen = Mark.of(node, methods.get(0).method(), files, scope::inInitializer);
    if (seen.isPresent() || Mark.isAround(node, files, scope::inInitializer)) {
      return seen.filter(covers);
    }
    // With no annotation around it, an initializer may borrow one that its constructors agree on.
    List<Optional<Mark>> borrowed =
        methods.stream().map(method -> Mark.of(node, method.method(), files)).toList();
    return borrowed
        .get(0)
        .filter(
            first -> borrowed.stream().allMatch(other -> other.filter(first::isLike).isPresent()))
        .filter(covers);
  }

  private void reportMisplacedMarkers() {
    report(scanned.markersInUnmarkedCode(), UNMARKED);
    report(
        scanned.markerReferences(),
        "a method reference to a marker has no expression to rewrite; write a lambda that calls it");
    report(
        scanned.operandMarkersInMarkedCode().stream()
            .filter(m -> !accountedFor.contains(m))
            .toList(),
        "val(...) or bits(...) is cast, stored or passed on here, but it is no real double or long;"
            + " use it only in arithmetic that ends in lit(...) or a comparison, or pass it to a method marked @AnyNumber");
  }

  private void report(List<? extends AbstractInsnNode> instructions, String message) {
    instructions.forEach(instruction -> error(Instructions.line(instruction), message));
  }

  void error(int line, String message) {
    workspace.findings().error(file(), line, message);
  }
}
