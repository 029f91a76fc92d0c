package io.numlit.core.syntax;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the expressions that a switch expression can yield, in order. */
final class SwitchResults extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final List<Tree> results = new ArrayList<>();

  private SwitchResults() {}

  static List<Tree> of(SwitchExpressionTree expression) {
    SwitchResults collector = new SwitchResults();
    for (CaseTree branch : expression.getCases()) {
      if (branch.getBody() instanceof ExpressionTree result) {
        collector.results.add(result);
      } else {
        collector.scan(branch, null);
      }
    }
    return collector.results;
  }

  @Override
  public @Nullable Void visitYield(YieldTree statement, @Nullable Void unused) {
    results.add(statement.getValue());
    return null;
  }

  @Override
  public @Nullable Void visitSwitchExpression(SwitchExpressionTree inner, @Nullable Void unused) {
    return null;
  }
}
