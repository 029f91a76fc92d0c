package io.numlit.core.syntax;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a switch's case, found without the methods that Java 17's compiler lacks. */
public final class Cases {
  private Cases() {}

  /** The statements after the colon, or what follows the arrow. */
  public static List<? extends Tree> body(CaseTree branch) {
    return branch.getCaseKind() == CaseTree.CaseKind.RULE
        ? List.of(branch.getBody())
        : branch.getStatements();
  }

  /** The condition after {@code when}, if there is one. */
  public static @Nullable Tree guard(CaseTree branch) {
    if (!isPatternOrDefault(branch)) {
      return null;
    }
    List<Tree> children = childrenOf(branch);
    children.removeAll(body(branch));
    if (children.size() == 1 && children.get(0).getKind().name().equals("GUARDED_PATTERN")) {
      children = childrenOf(children.get(0)); // The preview of Java 17 and 18.
    }
    return children.stream().filter(ExpressionTree.class::isInstance).findFirst().orElse(null);
  }

  public static boolean hasPattern(CaseTree branch) {
    return isPatternOrDefault(branch)
        && childrenOf(branch).stream()
            .anyMatch(child -> child.getKind().name().contains("PATTERN"));
  }

  private static boolean isPatternOrDefault(CaseTree branch) {
    return branch.getExpressions().isEmpty();
  }

  /** Whether a switch with this case must cover every value. */
  static boolean makesExhaustive(CaseTree branch) {
    return isPatternOrDefault(branch)
        || branch.getExpressions().get(0).getKind() == Tree.Kind.NULL_LITERAL;
  }

  private static List<Tree> childrenOf(Tree parent) {
    List<Tree> children = new ArrayList<>();
    parent.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
            if (child != null) {
              children.add(child);
            }
            return null;
          }
        },
        null);
    return children;
  }
}
