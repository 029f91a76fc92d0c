package io.numlit.core.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A site, or a construct around sites that lets a compiler drop, move or copy them. A list of these
 * is in Java's order of evaluation (JLS 15.7), with the sites of a lambda where it is written.
 */
public sealed interface Outline
    permits SourceSite,
        Outline.Droppable,
        Outline.Copy,
        Outline.Loop,
        Outline.TryFinally,
        Outline.Exit,
        Outline.Lambda {
  /** What is directly inside, in the order of evaluation. */
  default List<Outline> parts() {
    return List.of();
  }

  /** Every site, in the order of evaluation. */
  static List<SourceSite> sitesOf(List<Outline> code) {
    List<SourceSite> sites = new ArrayList<>();
    for (Outline part : code) {
      sites.addAll(part instanceof SourceSite site ? List.of(site) : sitesOf(part.parts()));
    }
    return sites;
  }

  /** The sites that cannot run, although a compiler may keep them. */
  static List<SourceSite> idleSitesOf(List<Outline> code) {
    List<SourceSite> sites = new ArrayList<>();
    for (Outline part : code) {
      boolean idle = part instanceof Droppable droppable && droppable.idle();
      sites.addAll(idle ? sitesOf(part.parts()) : idleSitesOf(part.parts()));
    }
    return sites;
  }

  /** The sites of finally blocks and other code that a compiler may write more than once. */
  static List<SourceSite> copiedSitesOf(List<Outline> code) {
    List<SourceSite> sites = new ArrayList<>();
    for (Outline part : code) {
      if (part instanceof TryFinally attempt) {
        sites.addAll(sitesOf(attempt.finallyBlock()));
      } else if (part instanceof Copy copy) {
        sites.addAll(sitesOf(copy.original()));
      }
      sites.addAll(copiedSitesOf(part.parts()));
    }
    return sites;
  }

  /** Code that a compiler may leave out as a whole. If it is {@code idle}, it cannot run. */
  record Droppable(List<Outline> parts, boolean idle) implements Outline {}

  /** A place to which a compiler may copy code that is written further on. */
  record Copy(List<Outline> original) implements Outline {}

  /** A {@code while} or {@code for} loop. The update of a {@code for} ends its body. */
  record Loop(List<Outline> condition, List<Outline> body) implements Outline {
    @Override
    public List<Outline> parts() {
      return Stream.concat(condition.stream(), body.stream()).toList();
    }
  }

  /** A try block with its catch clauses, and the finally block that follows them. */
  record TryFinally(List<Outline> guarded, List<Outline> finallyBlock) implements Outline {
    @Override
    public List<Outline> parts() {
      return Stream.concat(guarded.stream(), finallyBlock.stream()).toList();
    }
  }

  /** A place where control leaves blocks, so that their finally blocks may be copied there. */
  enum Exit implements Outline {
    /** The end of the innermost try block, or of one of its catch clauses. */
    END_OF_BLOCK,
    /** A return, break, continue or yield. */
    JUMP
  }

  /** The body of a lambda, whose jumps leave no block around it. */
  record Lambda(List<Outline> parts) implements Outline {}
}
