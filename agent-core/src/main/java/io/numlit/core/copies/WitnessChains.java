package io.numlit.core.copies;

import io.numlit.core.copies.ValueFlow.Use;
import io.numlit.runtime.site.WitnessKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A site such as {@code lit(1)} takes the first of several witnesses that is not null, through
 * {@code Optional}. If the first is a parameter that was tested on entry, it is always the one.
 * Without knowing that, a copy would test every value that is computed from the literal.
 */
final class WitnessChains {
  private WitnessChains() {}

  /** Returns the step, which no longer asks anything of its witness if that is sure to fit. */
  static Step settle(
      ValueFlow flow, AbstractInsnNode site, Step step, Map<AbstractInsnNode, Role> parameters) {
    if (!(step instanceof Step.Inlined inlined)
        || inlined.stored().site().witness() != WitnessKind.VALUE) {
      return step;
    }

    Use witness = new Use(site, step.roles().size() - 1);
    Use first = firstOf(flow, witness);
    if (first.equals(witness)
        || !flow.origins(first).stream().allMatch(made -> parameters.get(made) == Role.NUMBER)) {
      return step;
    }
    List<Role> roles = new ArrayList<>(step.roles());
    roles.set(witness.index(), Role.OTHER);
    return new Step.Inlined(inlined.stored(), roles, inlined.plan());
  }

  /** Follows {@code ofNullable(first).orElse(next)} back to the input that takes {@code first}. */
  private static Use firstOf(ValueFlow flow, Use value) {
    Set<AbstractInsnNode> producers = flow.producers(value);
    return producers.size() == 1
            && producers.iterator().next() instanceof MethodInsnNode call
            && call.owner.equals("java/util/Optional")
            && (call.name.equals("orElse") || call.name.equals("ofNullable"))
        ? firstOf(flow, new Use(call, 0))
        : value;
  }
}
