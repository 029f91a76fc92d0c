package io.numlit.core;

import io.numlit.core.copies.PrimitiveCopies;
import io.numlit.core.emit.AddedMembers;
import io.numlit.core.emit.ChangedClass;
import io.numlit.core.emit.ClassEmitter;
import io.numlit.core.emit.LocalClassCreations;
import io.numlit.core.emit.Replacement;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.source.SourceFile;
import io.numlit.core.witness.WitnessNeeds;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** The rewrite of one class: its own sites, and what the classes inside it need from it. */
final class ClassRewrite {
  private final String path;
  private final byte[] original;
  private final ScannedClass scanned;
  private final Workspace workspace;
  private final ClassPlan own;

  /** By class name, the plans of this class and of those that may need a witness from it. */
  private final Map<String, ClassPlan> plans = new LinkedHashMap<>();

  private boolean hasCensus;

  ClassRewrite(String path, byte[] original, ScannedClass scanned, Workspace workspace) {
    this.path = path;
    this.original = original;
    this.scanned = scanned;
    this.workspace = workspace;
    this.own = new ClassPlan(scanned, workspace);
    plans.put(scanned.node().name, own);
    workspace.nestedClasses().noteNotRewritten(scanned.node().name);
    for (String served : workspace.nestedClasses().servedBy(scanned.node())) {
      plans.put(served, workspace.trialPlan(served));
    }
  }

  String path() {
    return path;
  }

  /** Whether the rewrite depends on any site, and so on the source. */
  boolean hasSites() {
    return plans.values().stream().anyMatch(ClassPlan::hasSites);
  }

  /** Relative to a source root; empty in a class compiled without debug information. */
  Optional<String> sourcePath() {
    return own.sourcePath();
  }

  BitSet siteLines() {
    BitSet lines = new BitSet();
    plans.values().forEach(plan -> lines.or(plan.siteLines()));
    return lines;
  }

  /** Whether {@link #run} gave each site its census, which spares reading the class again. */
  boolean hasCensus() {
    return hasCensus;
  }

  /**
   * The new class file; empty when nothing in it changes.
   *
   * @param isLastChange false if the class is yet to get twins, and only then its primitive copies
   */
  Optional<byte[]> run(Map<String, SourceFile> sources, boolean isLastChange) {
    List<Replacement> replacements = own.replacements(sources);
    WitnessNeeds needs =
        new WitnessNeeds(
            workspace.nestedClasses(),
            name -> plans.containsKey(name) ? plans.get(name).reads(sources) : List.of());
    AddedMembers members =
        new AddedMembers(scanned.node(), workspace.hierarchy(), needs, workspace.releasedFields());
    LocalClassCreations creations =
        new LocalClassCreations(
            scanned,
            workspace.files(),
            needs,
            workspace.releasedFields(),
            (place, message) -> own.error(Instructions.line(place), message));
    try {
      return ClassEmitter.emit(original, scanned, replacements, members, creations)
          .map(
              changed ->
                  isLastChange ? finish(changed) : changed.write(Set.of(), workspace.hierarchy()));
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      own.error(0, e.getMessage() + ", once its literals are call sites; split it");
    } catch (TypeNotPresentException e) {
      own.error(
          0, "cannot verify the class without " + e.typeName() + "; add that to the class path");
    }
    return Optional.empty();
  }

  private byte[] finish(ChangedClass type) {
    // Sites that were there before are in methods that are not written anew.
    hasCensus =
        workspace.settings().takesCensus()
            && scanned.rewrittenSites().isEmpty()
            && SiteCensus.addIfOfJdkOnly(type.node(), type.changed(), workspace.runtime());
    return workspace.settings().linking().isAheadOfTime()
        ? type.write(Set.of(), workspace.hierarchy())
        : PrimitiveCopies.writeWithCopies(type, workspace.hierarchy());
  }
}
