package io.numlit.core.lift;

import io.numlit.Kind;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.source.SourceSite;
import io.numlit.core.source.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds every way in which a method's sites can have been compiled from its source. The source is a
 * pattern, with finally blocks that repeat, and the bytecode is the text it must match.
 */
final class Alignment {
  /** A place in the pattern: it takes a site and moves to the next, or skips to other places. */
  private record State(@Nullable SourceSite site, List<Integer> skips) {}

  private final List<State> states = new ArrayList<>();
  private final boolean allowDeadCode;
  private final List<BitSet> takers = new ArrayList<>();
  private final BitSet ends;

  /** With {@code allowDeadCode}, any site of the source may be absent from the bytecode. */
  Alignment(List<CodeSite> code, List<Step> steps, boolean allowDeadCode) {
    this.allowDeadCode = allowDeadCode;
    addStates(steps);
    states.add(new State(null, List.of()));
    BitSet start = new BitSet();
    start.set(0);
    BitSet reached = withSkips(start);
    for (CodeSite site : code) {
      BitSet taking = new BitSet();
      BitSet next = new BitSet();
      for (int state : reached.stream().toArray()) {
        if (matches(site, states.get(state).site())) {
          taking.set(state);
          next.set(state + 1);
        }
      }
      takers.add(taking);
      reached = withSkips(next);
    }
    ends = reached;
  }

  private void addStates(List<Step> steps) {
    for (Step step : steps) {
      int here = states.size();
      if (step instanceof SourceSite site) {
        states.add(new State(site, allowDeadCode ? List.of(here + 1) : List.of()));
      } else if (step instanceof Step.Copies copies && !copies.steps().isEmpty()) {
        states.add(new State(null, List.of()));
        addStates(copies.steps());
        states.add(new State(null, List.of(here)));
        states.set(here, new State(null, List.of(here + 1, states.size())));
      }
    }
  }

  private static boolean matches(CodeSite code, @Nullable SourceSite source) {
    return source != null
        && code.kind() == source.kind()
        && code.line() >= source.firstLine()
        && code.line() <= source.lastLine()
        && Lifter.lift(code, source.syntax(), Kind.ALL).isPresent();
  }

  boolean exists() {
    return ends.get(states.size() - 1);
  }

  /** How many sites of the bytecode matched before the first that did not. */
  int matched() {
    return (int) takers.stream().takeWhile(taking -> !taking.isEmpty()).count();
  }

  /** For each site of the bytecode, the sites of the source it can be in a complete match. */
  List<List<SourceSite>> candidates() {
    List<List<SourceSite>> candidates = new ArrayList<>();
    BitSet alive = new BitSet();
    alive.set(states.size() - 1);
    for (int i = takers.size() - 1; i >= 0; i--) {
      BitSet leadingThere = leadingTo(alive);
      alive = new BitSet();
      List<SourceSite> sites = new ArrayList<>();
      for (int state : takers.get(i).stream().toArray()) {
        SourceSite site = states.get(state).site();
        if (site != null && leadingThere.get(state + 1)) {
          alive.set(state);
          sites.add(site);
        }
      }
      candidates.add(sites);
    }
    Collections.reverse(candidates);
    return candidates;
  }

  private BitSet withSkips(BitSet from) {
    BitSet reached = (BitSet) from.clone();
    for (int before = 0; before != reached.cardinality(); ) {
      before = reached.cardinality();
      for (int state = reached.nextSetBit(0); state >= 0; state = reached.nextSetBit(state + 1)) {
        states.get(state).skips().forEach(reached::set);
      }
    }
    return reached;
  }

  private BitSet leadingTo(BitSet targets) {
    BitSet leading = (BitSet) targets.clone();
    for (int before = 0; before != leading.cardinality(); ) {
      before = leading.cardinality();
      for (int state = states.size() - 1; state >= 0; state--) {
        for (int target : states.get(state).skips()) {
          if (leading.get(target)) {
            leading.set(state);
          }
        }
      }
    }
    return leading;
  }
}
