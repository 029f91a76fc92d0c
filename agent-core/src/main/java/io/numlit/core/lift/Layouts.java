package io.numlit.core.lift;

import io.numlit.core.source.Outline;
import io.numlit.core.source.SourceSite;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Every order in which a compiler may write the sites of some source code into a class file, as an
 * automaton that reads the class file's sites. Alternatives, such as the branches of an {@code if},
 * keep their order. A loop's condition stands before or after its body, and a finally block may be
 * copied to every exit.
 */
final class Layouts {
  /** Decides whether a site of the class file can be one of the source, by their positions. */
  interface Candidates {
    boolean include(int codeSite, int sourceSite);
  }

  // Nested loops and finally blocks multiply the states.
  private static final int MOST_STATES = 100_000;
  private static final int NONE = -1;

  /**
   * A state either reads a site and moves to the next state, or reads nothing and moves to one of
   * two later ones.
   */
  private record State(int site, int next, int alternative) {}

  private final List<State> states = new ArrayList<>();
  private final ToIntFunction<SourceSite> positions;
  private final ToIntFunction<SourceSite> mostPieces;
  private final boolean withGaps;

  /**
   * Builds the automaton.
   *
   * @param positions gives a negative number for a site that is to be ignored
   * @param mostPieces gives the number of sites in a row that one site may be compiled to
   * @param withGaps whether any site may be missing although the outline has it
   */
  Layouts(
      List<Outline> code,
      ToIntFunction<SourceSite> positions,
      ToIntFunction<SourceSite> mostPieces,
      boolean withGaps) {
    this.positions = positions;
    this.mostPieces = mostPieces;
    this.withGaps = withGaps;
    add(code, List.of());
  }

  /**
   * For each site of the class file, the source sites that it is in some layout. All are empty if
   * no layout fits, or if there are too many layouts to try.
   */
  List<BitSet> match(int codeSites, Candidates candidates) {
    List<BitSet> matches = Stream.generate(BitSet::new).limit(codeSites).toList();
    if (states.size() >= MOST_STATES) {
      return matches;
    }
    List<BitSet> readers = new ArrayList<>();
    BitSet reached = new BitSet();
    reached.set(0);
    for (int site = 0; site < codeSites; site++) {
      BitSet reading = statesThatRead(site, reached, candidates);
      readers.add(reading);
      reached = new BitSet();
      reading.stream().map(state -> state + 1).forEach(reached::set);
    }
    BitSet finishing = new BitSet();
    finishing.set(states.size());
    for (int site = codeSites - 1; site >= 0 && !readers.get(site).isEmpty(); site--) {
      addStatesLeadingTo(finishing, readers.get(site).nextSetBit(0));
      BitSet reading = readers.get(site);
      reading.and(finishing.get(1, states.size() + 1));
      reading.stream().map(state -> states.get(state).site()).forEach(matches.get(site)::set);
      finishing = reading;
    }
    return matches;
  }

  private BitSet statesThatRead(int site, BitSet reached, Candidates candidates) {
    BitSet reading = new BitSet();
    for (int at = reached.nextSetBit(0);
        at >= 0 && at < states.size();
        at = reached.nextSetBit(at + 1)) {
      State state = states.get(at);
      if (state.site() == NONE) {
        reached.set(state.next());
        reached.set(state.alternative());
      } else if (candidates.include(site, state.site())) {
        reading.set(at);
      }
    }
    return reading;
  }

  private void addStatesLeadingTo(BitSet targets, int lowest) {
    for (int at = targets.length() - 2; at > lowest; at--) {
      State state = states.get(at);
      if (state.site() == NONE && (targets.get(state.next()) || targets.get(state.alternative()))) {
        targets.set(at);
      }
    }
  }

  /** The {@code finallyBlocks} are those around the code, innermost first. */
  private void add(List<Outline> code, List<List<Outline>> finallyBlocks) {
    for (int i = 0; i < code.size() && states.size() < MOST_STATES; i++) {
      add(code.get(i), finallyBlocks);
    }
  }

  private void add(Outline part, List<List<Outline>> finallyBlocks) {
    if (part instanceof SourceSite site) {
      addSite(site);
    } else if (part instanceof Outline.Lambda) {
      add(part.parts(), List.of());
    } else if (part instanceof Outline.Droppable) {
      optionally(() -> add(part.parts(), finallyBlocks));
    } else if (part instanceof Outline.Copy copy) {
      optionally(() -> add(copy.original(), finallyBlocks));
    } else if (part instanceof Outline.Loop loop) {
      addLoop(loop, finallyBlocks);
    } else if (part instanceof Outline.TryFinally attempt) {
      List<List<Outline>> inside = new ArrayList<>(finallyBlocks);
      inside.add(0, attempt.finallyBlock());
      add(attempt.guarded(), inside);
      // The copy for exceptions, after which the Eclipse compiler puts the one for the normal end.
      add(attempt.finallyBlock(), finallyBlocks);
      addCopies(inside, 1);
    } else {
      addCopies(finallyBlocks, part == Outline.Exit.JUMP ? finallyBlocks.size() : 1);
    }
  }

  private void addSite(SourceSite site) {
    int position = positions.applyAsInt(site);
    if (position < 0) {
      return;
    }
    for (int piece = 0; piece < mostPieces.applyAsInt(site); piece++) {
      if (withGaps || piece > 0) {
        states.add(new State(NONE, states.size() + 1, states.size() + 2));
      }
      states.add(new State(position, NONE, NONE));
    }
  }

  private void addCopies(List<List<Outline>> finallyBlocks, int count) {
    for (int i = 0; i < count; i++) {
      List<Outline> block = finallyBlocks.get(i);
      List<List<Outline>> around = finallyBlocks.subList(i + 1, finallyBlocks.size());
      optionally(() -> add(block, around));
    }
  }

  private void addLoop(Outline.Loop loop, List<List<Outline>> finallyBlocks) {
    int fork = reserve();
    add(loop.condition(), finallyBlocks);
    add(loop.body(), finallyBlocks);
    int endOfFirst = reserve();
    add(loop.body(), finallyBlocks);
    add(loop.condition(), finallyBlocks);
    states.set(fork, new State(NONE, fork + 1, endOfFirst + 1));
    states.set(endOfFirst, new State(NONE, states.size(), states.size()));
  }

  private void optionally(Runnable adding) {
    int fork = reserve();
    adding.run();
    states.set(fork, new State(NONE, fork + 1, states.size()));
  }

  private int reserve() {
    states.add(new State(NONE, NONE, NONE));
    return states.size() - 1;
  }
}
