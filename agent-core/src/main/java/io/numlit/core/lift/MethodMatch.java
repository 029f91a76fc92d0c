package io.numlit.core.lift;

import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.source.Outline;
import io.numlit.core.source.SourceSite;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out which sites of one method of the source each site of a compiled method can be. A
 * candidate is ruled out only by evidence: its line, its operators and folded constants, the {@link
 * EvaluationOrder}, or the {@link Layouts} that compilers have.
 */
final class MethodMatch {
  private final Body method;
  private final List<CodeSite> allCode;
  private final List<Outline> outline;

  /** The sites of the bytecode that have a counterpart in the outline. */
  private final List<CodeSite> code;

  private final List<SourceSite> source;
  private final IdentityHashMap<SourceSite, Integer> positions = new IdentityHashMap<>();

  // By site of the bytecode: the source sites it was compared with, and those that it is like.
  private final List<BitSet> compared;
  private final List<BitSet> alike;

  /** The sites are either all creations of anonymous classes, or none are. */
  MethodMatch(Body method, List<CodeSite> sites, List<Outline> outline) {
    this.method = method;
    this.allCode = sites;
    this.outline = outline;
    boolean creations = sites.get(0).kind() == SiteKind.ANONYMOUS_CLASS;
    code = sites.stream().filter(site -> site.kind() != SiteKind.DISCARDED_OPERAND).toList();
    source =
        Outline.sitesOf(outline).stream()
            .filter(site -> (site.kind() == SiteKind.ANONYMOUS_CLASS) == creations)
            .toList();
    source.forEach(site -> positions.put(site, positions.size()));
    compared = Stream.generate(BitSet::new).limit(code.size()).toList();
    alike = Stream.generate(BitSet::new).limit(code.size()).toList();
  }

  /** The candidates for each site of the bytecode; empty if the source does not fit. */
  Optional<List<List<SourceSite>>> candidates() {
    boolean comparisonsDropped = code.size() < allCode.size();
    List<BitSet> matches =
        inOrder(site -> comparisonsDropped && site.kind() == SiteKind.COMPARISON);
    if (!isComplete(matches)) {
      // The compiler has found more dead code, or Lombok has moved some away.
      matches = inOrder(site -> true);
    }
    if (!isComplete(matches)) {
      matches = inAnyOrder();
    }
    List<List<SourceSite>> candidates = new ArrayList<>();
    int next = 0;
    for (CodeSite site : allCode) {
      candidates.add(
          site.kind() == SiteKind.DISCARDED_OPERAND
              ? DiscardedOperands.comparisonOf(site, source).stream().toList()
              : matches.get(next++).stream().mapToObj(source::get).toList());
    }
    return candidates.stream().anyMatch(List::isEmpty) ? Optional.empty() : Optional.of(candidates);
  }

  private static boolean isComplete(List<BitSet> matches) {
    return matches.stream().noneMatch(BitSet::isEmpty);
  }

  /** The position of the first site of the bytecode that is like none of the source, or else 0. */
  int firstStranger() {
    for (int site = 0; site < code.size(); site++) {
      if (allAlike(site).isEmpty()) {
        return allCode.indexOf(code.get(site));
      }
    }
    return IntStream.range(0, allCode.size())
        .filter(site -> allCode.get(site).kind() == SiteKind.DISCARDED_OPERAND)
        .filter(site -> DiscardedOperands.comparisonOf(allCode.get(site), source).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private List<BitSet> inOrder(Predicate<SourceSite> mayBeAbsent) {
    Layouts layouts = new Layouts(outline, site -> positions.getOrDefault(site, -1), mayBeAbsent);
    List<BitSet> matches = layouts.match(code.size(), this::areAlike);
    if (code.size() < 2 || !isComplete(matches) || linesAloneTell()) {
      return matches;
    }
    EvaluationOrder order = new EvaluationOrder(method, code);
    while (order.narrow(matches)) {
      List<BitSet> left = matches;
      matches = layouts.match(code.size(), (site, other) -> left.get(site).get(other));
    }
    return matches;
  }

  private boolean linesAloneTell() {
    for (int i = 1; i < source.size(); i++) {
      if (source.get(i).firstLine() <= source.get(i - 1).lastLine()) {
        return false;
      }
    }
    return true;
  }

  /** For a layout that is not known: whatever is alike on the same line. */
  private List<BitSet> inAnyOrder() {
    List<BitSet> matches = IntStream.range(0, code.size()).mapToObj(this::allAlike).toList();
    BitSet unmatched = new BitSet();
    unmatched.set(0, source.size());
    matches.forEach(unmatched::andNot);
    // A source site without a counterpart may have been compiled to look like its neighbour.
    for (int site = 0; site < code.size(); site++) {
      if (compared.get(site).intersects(unmatched)) {
        return Collections.nCopies(code.size(), new BitSet());
      }
    }
    return matches;
  }

  private BitSet allAlike(int codeSite) {
    BitSet all = new BitSet();
    IntStream.range(0, source.size()).filter(other -> areAlike(codeSite, other)).forEach(all::set);
    return all;
  }

  private boolean areAlike(int codeSite, int sourceSite) {
    CodeSite compiled = code.get(codeSite);
    SourceSite written = source.get(sourceSite);
    if (compiled.kind() == written.kind()
        && written.covers(compiled.line())
        && !compared.get(codeSite).get(sourceSite)) {
      compared.get(codeSite).set(sourceSite);
      alike.get(codeSite).set(sourceSite, Lifter.agree(compiled, written.syntax()));
    }
    return alike.get(codeSite).get(sourceSite);
  }
}
