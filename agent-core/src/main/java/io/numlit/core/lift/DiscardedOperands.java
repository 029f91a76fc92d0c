package io.numlit.core.lift;

import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.source.SourceSite;
import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Operator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * The Eclipse compiler leaves out a comparison whose result it does not need, as in {@code val(x) >
 * 0.5 && DEBUG}. It keeps the calls among the operands, and discards their results.
 */
final class DiscardedOperands {
  private DiscardedOperands() {}

  /**
   * Whether the site can be what is left of this comparison. It cannot beside a mask that Java
   * folds to zero: that also discards operands, but the result is needed.
   */
  static boolean explains(SourceSite comparison, CodeSite site, List<SourceSite> all) {
    Predicate<SourceSite> isThere =
        other -> other.kind() == SiteKind.COMPARISON && other.covers(site.line());
    return isThere.test(comparison)
        && all.stream().filter(isThere).noneMatch(other -> hasZeroMask(other.syntax()));
  }

  /** How many results may be discarded in place of one site. */
  static int mostFor(SourceSite site) {
    return site.kind() == SiteKind.COMPARISON ? Math.max(1, markersIn(site.syntax())) : 1;
  }

  private static int markersIn(Syntax syntax) {
    return syntax instanceof Syntax.OperandMarker
        ? 1
        : syntax.parts().stream().mapToInt(DiscardedOperands::markersIn).sum();
  }

  private static boolean hasZeroMask(Syntax syntax) {
    return (syntax instanceof Syntax.Operation operation
            && operation.operator() == Operator.AND
            && operation.parts().stream().anyMatch(FoldedConstants::isZero))
        || syntax.parts().stream().anyMatch(DiscardedOperands::hasZeroMask);
  }

  /** The instructions of the arithmetic, without those that compute its operands. */
  static Stream<AbstractInsnNode> arithmeticOf(Flow flow) {
    Stream<AbstractInsnNode> inputs =
        flow.inputs().stream().flatMap(DiscardedOperands::arithmeticOf);
    return flow instanceof Flow.Opaque || flow instanceof Flow.Branches
        ? inputs
        : Stream.concat(inputs, Stream.of(flow.instruction()));
  }
}
