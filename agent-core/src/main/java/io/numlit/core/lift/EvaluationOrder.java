package io.numlit.core.lift;

import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.ControlFlow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;

/**
 * What a method's control flow proves about its sites. If one can run after another without a loop
 * starting over, then it comes later in the source's order of evaluation.
 */
final class EvaluationOrder {
  private final Set<AbstractInsnNode> siteInstructions = new HashSet<>();
  private final Map<Body, Integer> siteCounts = new HashMap<>();

  /** For each site, those that can run just before it. */
  private final BitSet[] predecessors;

  /** The sites, each after all its predecessors. */
  private final List<Integer> sorted = new ArrayList<>();

  /** The sites are in the order of the code, with a lambda's at each place that creates it. */
  EvaluationOrder(Body method, List<CodeSite> sites) {
    sites.forEach(site -> siteInstructions.add(site.instruction()));
    predecessors = new BitSet[sites.size()];
    follow(method, 0, new BitSet());
  }

  /**
   * Removes the candidates that would run out of order, and says whether there were any.
   *
   * @param candidates for each site, positions in the source's order of evaluation
   */
  boolean narrow(List<BitSet> candidates) {
    int before = candidates.stream().mapToInt(BitSet::cardinality).sum();
    for (int site : sorted) {
      BitSet own = candidates.get(site);
      predecessors[site].stream()
          .forEach(earlier -> own.clear(0, candidates.get(earlier).nextSetBit(0) + 1));
    }
    for (int i = sorted.size() - 1; i >= 0; i--) {
      int latest = Math.max(0, candidates.get(sorted.get(i)).length() - 1);
      predecessors[sorted.get(i)].stream()
          .mapToObj(candidates::get)
          .forEach(earlier -> earlier.clear(latest, Math.max(latest, earlier.length())));
    }
    return candidates.stream().mapToInt(BitSet::cardinality).sum() < before;
  }

  private void follow(Body body, int firstSite, BitSet onEntry) {
    InsnList code = body.method().instructions;
    int[] sitesBefore = new int[code.size() + 1];
    sitesBefore[0] = firstSite;
    for (int at = 0; at < code.size(); at++) {
      sitesBefore[at + 1] = sitesBefore[at] + siteCount(body, code.get(at));
    }
    ControlFlow flow = new ControlFlow(body.method());
    BitSet[] lastSites = new BitSet[code.size()];
    lastSites[0] = onEntry;
    for (int at : flow.reversePostorder()) {
      BitSet last = lastSites[at];
      if (sitesBefore[at] < sitesBefore[at + 1]) {
        addSites(body.lambdaCreatedBy(code.get(at)), sitesBefore[at], last);
        last = new BitSet();
        last.set(sitesBefore[at], sitesBefore[at + 1]);
      }
      // An edge that repeats a loop changes nothing, since its target has been dealt with.
      for (int next : flow.successors(at)) {
        lastSites[next] = union(lastSites[next], last);
      }
    }
  }

  private void addSites(@Nullable Body lambda, int firstSite, BitSet before) {
    if (lambda == null) {
      predecessors[firstSite] = before;
      sorted.add(firstSite);
    } else {
      follow(lambda, firstSite, before);
    }
  }

  /** Changes neither set, so that instructions can share them. */
  private static BitSet union(@Nullable BitSet first, BitSet second) {
    if (first == null || first.equals(second)) {
      return second;
    }
    BitSet both = (BitSet) first.clone();
    both.or(second);
    return both;
  }

  private int siteCount(Body body, AbstractInsnNode instruction) {
    Body lambda = body.lambdaCreatedBy(instruction);
    if (lambda == null) {
      return siteInstructions.contains(instruction) ? 1 : 0;
    }
    Integer count = siteCounts.get(lambda);
    if (count == null) {
      count = 0;
      for (AbstractInsnNode inside : lambda.method().instructions) {
        count += siteCount(lambda, inside);
      }
      siteCounts.put(lambda, count);
    }
    return count;
  }
}
