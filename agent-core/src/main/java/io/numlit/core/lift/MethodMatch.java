package io.numlit.core.lift;

import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.source.Outline;
import io.numlit.core.source.SourceSite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out which sites of one method of the source each site of a compiled method can be. A
 * candidate is ruled out only by evidence: its line, its operators and folded constants, the {@link
 * EvaluationOrder}, or the {@link Layouts} that compilers have.
 */
final class MethodMatch {
  private final Body method;
  private final List<Outline> outline;
  private final List<CodeSite> code;
  private final List<SourceSite> source;
  private final IdentityHashMap<SourceSite, Integer> positions = new IdentityHashMap<>();

  // By site of the bytecode: the source sites it was compared with, and those that it is like.
  private final List<BitSet> compared;
  private final List<BitSet> alike;

  /** The sites are either all creations of anonymous classes, or none are. */
  MethodMatch(Body method, List<CodeSite> code, List<Outline> outline) {
    this.method = method;
    this.code = code;
    this.outline = outline;
    boolean creations = code.get(0).kind() == SiteKind.ANONYMOUS_CLASS;
    source =
        Outline.sitesOf(outline).stream()
            .filter(site -> (site.kind() == SiteKind.ANONYMOUS_CLASS) == creations)
            .toList();
    source.forEach(site -> positions.put(site, positions.size()));
    compared = Stream.generate(BitSet::new).limit(code.size()).toList();
    alike = Stream.generate(BitSet::new).limit(code.size()).toList();
  }

  /**
   * The candidates for each site of the bytecode; empty if the source does not fit.
   *
   * @param exactly whether each site of the source must be there, in a known layout
   */
  Optional<List<List<SourceSite>>> candidates(boolean exactly) {
    List<BitSet> matches = inOrder(this::areAlikeOnOneLine, false);
    if (!isComplete(matches) && isWithinTheLinesOfTheSource()) {
      // Now and then the Eclipse compiler gives an instruction the line of the code before it.
      List<BitSet> byLine = byLine();
      matches =
          inOrder(
              (site, other) ->
                  byLine.get(site).isEmpty() ? areAlike(site, other) : byLine.get(site).get(other),
              false);
    }
    if (!isComplete(matches) && !exactly) {
      matches = underAnyOtherExplanation();
    }
    if (isComplete(matches) && matches.stream().anyMatch(match -> match.cardinality() > 1)) {
      dropWhatMakesNoDifference(matches);
    }
    List<List<SourceSite>> candidates = new ArrayList<>();
    for (int site = 0; site < code.size(); site++) {
      // What is discarded needs no literals, so one candidate is enough.
      candidates.add(
          matches.get(site).stream()
              .limit(isDiscarded(site) ? 1 : source.size())
              .mapToObj(source::get)
              .toList());
    }
    return isComplete(matches) ? Optional.of(candidates) : Optional.empty();
  }

  /**
   * A candidate that cannot run need not be told from one that can: if the site is the former, it
   * never runs, whatever literals it gets. This says nothing about the other sites, so it comes
   * last.
   */
  private void dropWhatMakesNoDifference(List<BitSet> matches) {
    BitSet idle = positionsOf(Outline.idleSitesOf(outline));
    if (idle.isEmpty()) {
      return;
    }
    // Code that runs can have a copy that does not: a finally block at a return that is idle.
    BitSet copied = positionsOf(Outline.copiedSitesOf(outline));
    copied.andNot(idle);
    RunningCode running = new RunningCode(method);
    for (int site = 0; site < code.size(); site++) {
      CodeSite compiled = code.get(site);
      BitSet match = matches.get(site);
      if (running.includes(compiled.instruction())) {
        prefer(match, other -> !idle.get(other));
      } else if (!match.intersects(copied)) {
        // Any would do, but a message about the site should name the right line.
        prefer(match, idle::get);
        prefer(match, other -> source.get(other).line() == compiled.line());
      }
    }
  }

  private BitSet positionsOf(List<SourceSite> sites) {
    BitSet found = new BitSet();
    sites.stream().map(positions::get).filter(Objects::nonNull).forEach(found::set);
    return found;
  }

  private static void prefer(BitSet candidates, IntPredicate better) {
    if (candidates.stream().anyMatch(better)) {
      Arrays.stream(candidates.stream().filter(better.negate()).toArray())
          .forEach(candidates::clear);
    }
  }

  /**
   * No complete layout fits. Either sites are missing (more dead code, or code that Lombok has
   * moved), or the layout is unknown, or lines are wrong. Each explanation that fits adds
   * candidates.
   */
  private List<BitSet> underAnyOtherExplanation() {
    List<BitSet> matches = inOrder(this::areAlikeOnOneLine, true);
    if (!isComplete(matches)) {
      matches = inAnyOrder();
    }
    if (isComplete(matches)) {
      List<BitSet> onAnyLine = inOrder(this::areAlike, false);
      for (int site = 0; site < code.size(); site++) {
        matches.get(site).or(onAnyLine.get(site));
      }
    }
    return matches;
  }

  private boolean isWithinTheLinesOfTheSource() {
    int first = source.stream().mapToInt(SourceSite::firstLine).min().orElse(0);
    int last = source.stream().mapToInt(SourceSite::lastLine).max().orElse(-1);
    return code.stream().allMatch(site -> first <= site.line() && site.line() <= last);
  }

  private boolean isDiscarded(int site) {
    return code.get(site).kind() == SiteKind.DISCARDED_OPERAND;
  }

  private static boolean isComplete(List<BitSet> matches) {
    return matches.stream().noneMatch(BitSet::isEmpty);
  }

  /** The position of the first site of the bytecode that is like none of the source, or else 0. */
  int firstStranger() {
    return Math.max(0, byLine().indexOf(new BitSet()));
  }

  private List<BitSet> inOrder(Layouts.Candidates candidates, boolean withGaps) {
    int[] whole = IntStream.range(0, code.size()).filter(site -> !isDiscarded(site)).toArray();
    Layouts layouts =
        new Layouts(
            outline,
            site -> positions.getOrDefault(site, -1),
            site -> whole.length < code.size() ? DiscardedOperands.mostFor(site) : 1,
            withGaps);
    List<BitSet> matches = layouts.match(code.size(), candidates);
    if (whole.length < 2 || !isComplete(matches)) {
      return matches;
    }
    EvaluationOrder order = new EvaluationOrder(method, select(code, whole));
    while (order.narrow(select(matches, whole))) {
      List<BitSet> left = matches;
      matches = layouts.match(code.size(), (site, other) -> left.get(site).get(other));
    }
    return matches;
  }

  private static <E> List<E> select(List<E> all, int[] positions) {
    return Arrays.stream(positions).mapToObj(all::get).toList();
  }

  /** For a layout that is not known: whatever is alike on the same line. */
  private List<BitSet> inAnyOrder() {
    List<BitSet> matches = byLine();
    BitSet unmatched = new BitSet();
    unmatched.set(0, source.size());
    matches.forEach(unmatched::andNot);
    // A source site without a counterpart may have been compiled to look like its neighbour.
    boolean doubtful =
        unmatched.stream()
            .mapToObj(source::get)
            .anyMatch(
                missing ->
                    code.stream()
                        .anyMatch(
                            site -> site.kind() == missing.kind() && missing.covers(site.line())));
    return doubtful ? Collections.nCopies(code.size(), new BitSet()) : matches;
  }

  private List<BitSet> byLine() {
    List<BitSet> matches = Stream.generate(BitSet::new).limit(code.size()).toList();
    for (int site = 0; site < code.size(); site++) {
      for (int other = 0; other < source.size(); other++) {
        matches.get(site).set(other, areAlikeOnOneLine(site, other));
      }
    }
    return matches;
  }

  private boolean areAlikeOnOneLine(int codeSite, int sourceSite) {
    return source.get(sourceSite).covers(code.get(codeSite).line())
        && areAlike(codeSite, sourceSite);
  }

  private boolean areAlike(int codeSite, int sourceSite) {
    CodeSite compiled = code.get(codeSite);
    SourceSite written = source.get(sourceSite);
    if (!compared.get(codeSite).get(sourceSite)) {
      compared.get(codeSite).set(sourceSite);
      alike
          .get(codeSite)
          .set(
              sourceSite,
              isDiscarded(codeSite)
                  ? DiscardedOperands.explains(written, compiled, source)
                  : compiled.kind() == written.kind() && Lifter.agree(compiled, written.syntax()));
    }
    return alike.get(codeSite).get(sourceSite);
  }
}
