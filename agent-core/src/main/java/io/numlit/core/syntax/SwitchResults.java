package io.numlit.core.syntax;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects the expressions that a switch expression can yield, in order. */
final class SwitchResults extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final List<Tree> results = new ArrayList<>();
  private final Predicate<Tree> included;

  private SwitchResults(Predicate<Tree> included) {
    this.included = included;
  }

  /** Leaves out the statements, and all that is in them, that are not {@code included}. */
  static List<Tree> of(SwitchExpressionTree expression, Predicate<Tree> included) {
    SwitchResults collector = new SwitchResults(included);
    for (CaseTree branch : expression.getCases()) {
      if (branch.getBody() instanceof ExpressionTree result) {
        collector.results.addAll(included.test(result) ? List.of(result) : List.of());
      } else {
        collector.scan(branch, null);
      }
    }
    return collector.results;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    return tree == null || tree instanceof ExpressionTree || !included.test(tree)
        ? null
        : super.scan(tree, null);
  }

  @Override
  public @Nullable Void visitYield(YieldTree statement, @Nullable Void unused) {
    results.add(statement.getValue());
    return null;
  }
}
