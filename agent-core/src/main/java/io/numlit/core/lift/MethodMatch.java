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
import java.util.Optional;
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

  /** The candidates for each site of the bytecode; empty if the source does not fit. */
  Optional<List<List<SourceSite>>> candidates() {
    List<BitSet> matches = inOrder(false);
    if (!isComplete(matches)) {
      // The compiler has found more dead code, or Lombok has moved some away.
      matches = inOrder(true);
    }
    if (!isComplete(matches)) {
      matches = inAnyOrder();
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

  private boolean isDiscarded(int site) {
    return code.get(site).kind() == SiteKind.DISCARDED_OPERAND;
  }

  private static boolean isComplete(List<BitSet> matches) {
    return matches.stream().noneMatch(BitSet::isEmpty);
  }

  /** The position of the first site of the bytecode that is like none of the source, or else 0. */
  int firstStranger() {
    return IntStream.range(0, code.size())
        .filter(site -> allAlike(site).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private List<BitSet> inOrder(boolean withGaps) {
    int[] whole = IntStream.range(0, code.size()).filter(site -> !isDiscarded(site)).toArray();
    Layouts layouts =
        new Layouts(
            outline,
            site -> positions.getOrDefault(site, -1),
            site -> whole.length < code.size() ? DiscardedOperands.mostFor(site) : 1,
            withGaps);
    List<BitSet> matches = layouts.match(code.size(), this::areAlike);
    if (whole.length < 2 || !isComplete(matches) || linesAloneTell()) {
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
    if (isDiscarded(codeSite)) {
      return DiscardedOperands.explains(written, compiled, source);
    } else if (compiled.kind() == written.kind()
        && written.covers(compiled.line())
        && !compared.get(codeSite).get(sourceSite)) {
      compared.get(codeSite).set(sourceSite);
      alike.get(codeSite).set(sourceSite, Lifter.agree(compiled, written.syntax()));
    }
    return alike.get(codeSite).get(sourceSite);
  }
}
