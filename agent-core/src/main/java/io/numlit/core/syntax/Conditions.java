package io.numlit.core.syntax;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells which branches of a condition are compiled, as in {@code DEBUG && n > 0}. */
final class Conditions {
  /** The reach of the code that runs after each result. */
  record Branches(Reach whenTrue, Reach whenFalse) {
    @SuppressWarnings("ArgumentSelectionDefectChecker") // Swapping them is the point.
    Branches negated() {
      return new Branches(whenFalse, whenTrue);
    }

    /** The result of {@code this ? first : second}. */
    Branches choose(Branches first, Branches second) {
      return new Branches(
          whenTrue.and(first.whenTrue).or(whenFalse.and(second.whenTrue)),
          whenTrue.and(first.whenFalse).or(whenFalse.and(second.whenFalse)));
    }
  }

  private static final Branches TRUE = new Branches(Reach.SURELY, Reach.NEVER);
  private static final Branches FALSE = TRUE.negated();
  private static final Branches TRUE_BUT_NO_CONSTANT = new Branches(Reach.SURELY, Reach.IDLE);
  private static final Branches OPEN = new Branches(Reach.SURELY, Reach.SURELY);

  private final ConstantFolder constants;
  private final IdentityHashMap<Tree, Branches> known = new IdentityHashMap<>();

  Conditions(ConstantFolder constants) {
    this.constants = constants;
  }

  /** A missing condition, as in {@code for (;;)}, is true. */
  Branches of(@Nullable Tree condition) {
    Branches branches = condition == null ? TRUE : known.get(condition);
    if (branches == null) {
      branches = compute(Objects.requireNonNull(condition));
      known.put(condition, branches);
    }
    return branches;
  }

  private Branches compute(Tree tree) {
    if (tree instanceof ParenthesizedTree parenthesized) {
      return of(parenthesized.getExpression());
    } else if (tree instanceof UnaryTree not && tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return of(not.getExpression()).negated();
    } else if (tree instanceof BinaryTree and && tree.getKind() == Tree.Kind.CONDITIONAL_AND) {
      return of(and.getLeftOperand()).choose(of(and.getRightOperand()), FALSE);
    } else if (tree instanceof BinaryTree or && tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      return of(or.getLeftOperand()).choose(TRUE, of(or.getRightOperand()));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return of(choice.getCondition())
          .choose(of(choice.getTrueExpression()), of(choice.getFalseExpression()));
    } else if (constants.fold(tree) instanceof Boolean value) {
      Branches ifTrue = constants.isConstantExpression(tree) ? TRUE : TRUE_BUT_NO_CONSTANT;
      return value ? ifTrue : ifTrue.negated();
    }
    return OPEN;
  }
}
