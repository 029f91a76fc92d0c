package io.numlit.core;

import io.numlit.core.classes.GenericType;
import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceSite;
import io.numlit.core.twin.NumberKind;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Decides which calls of {@code @AnyNumber} methods in one method are made in T, and refuses the
 * wrong ones.
 */
final class TwinCalls {
  /** For each call that is a part of another site's expression, that site's type. */
  private final Map<AbstractInsnNode, GenericType> inherited = new HashMap<>();

  /** Notes the calls in a site's expression, which come before it in the code. */
  void adopt(Lifted lifted, GenericType type) {
    lifted.calls().forEach(call -> inherited.put(call.instruction(), type));
  }

  /** False for a call that stays plain Java; true for any other site. */
  boolean isInT(CodeSite site) {
    return !(site.kind() == SiteKind.TWIN_CALL && site.flow() instanceof Flow.TwinCall call)
        || call.hasMarkedArgument()
        || inherited.containsKey(site.instruction());
  }

  /** The type that the code around a site gives it. */
  GenericType targetOf(CodeSite site, SourceSite source) {
    return inherited.getOrDefault(site.instruction(), source.target());
  }

  void check(Flow.TwinCall call, String text) throws SiteProblem {
    if (call.givesT() && !inherited.containsKey(call.instruction()) && call.discard().isEmpty()) {
      throw new SiteProblem(
          "%s is computed in T, so its result is no real %s; put the call in %s"
              .formatted(
                  text,
                  call.type().getClassName(),
                  call.type().getSort() == Type.ARRAY ? "lits(...)" : "lit(...) or a comparison"));
    }
    for (Flow argument : call.inputs()) {
      if (call.kind().isArray(argument.type())
          && !(argument instanceof Flow.OperandMarker || argument instanceof Flow.TwinCall)
          && argument.instruction().getOpcode() != Opcodes.ACONST_NULL) {
        throw new SiteProblem(
            "%s is computed in T, but is given a plain %s; put the numbers in an array of T, and pass that as %s(array)"
                .formatted(
                    text,
                    argument.type().getClassName(),
                    call.kind() == NumberKind.DOUBLE ? "vals" : "bits"));
      }
    }
  }

  /** Refuses {@code lits} around anything but a call. */
  static void checkLits(CodeSite site, String text) throws SiteProblem {
    if (site.kind() == SiteKind.LIT
        && site.flow().type().getSort() == Type.ARRAY
        && !(site.flow() instanceof Flow.TwinCall)) {
      throw new SiteProblem(
          text
              + " has no array of T to give; lits(...) goes directly around a call of an @AnyNumber method");
    }
  }
}
