package io.numlit.core.syntax;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.IdentityHashMap;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Folds constant expressions as the compiler did, to compare them with the class file. */
public final class ConstantFolder {
  private final Unit unit;
  private final IdentityHashMap<Tree, Optional<Object>> folded = new IdentityHashMap<>();

  public ConstantFolder(Unit unit) {
    this.unit = unit;
  }

  /** The boxed value, or null unless the tree is a constant expression. */
  public @Nullable Object fold(Tree tree) {
    Optional<Object> value = folded.get(tree);
    if (value == null) {
      value = Optional.ofNullable(compute(tree));
      folded.put(tree, value);
    }
    return value.orElse(null);
  }

  private @Nullable Object compute(Tree tree) {
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    } else if (tree instanceof ParenthesizedTree parenthesized) {
      return fold(parenthesized.getExpression());
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      return unit.element(tree) instanceof VariableElement name ? name.getConstantValue() : null;
    } else if (tree instanceof TypeCastTree cast) {
      return inTypeOf(cast, fold(cast.getExpression()));
    } else if (tree instanceof UnaryTree unary) {
      Object operand = fold(unary.getExpression());
      return operand == null ? null : JavaArithmetic.unary(unary.getKind(), operand);
    } else if (tree instanceof BinaryTree binary) {
      Object left = fold(binary.getLeftOperand());
      Object right = fold(binary.getRightOperand());
      return left == null || right == null
          ? null
          : JavaArithmetic.binary(binary.getKind(), left, right);
    } else if (tree instanceof ConditionalExpressionTree conditional) {
      Tree arm = liveArm(conditional);
      return arm == null ? null : inTypeOf(conditional, fold(arm));
    }
    return null;
  }

  /** The only arm that is compiled, when the condition is a constant. */
  public @Nullable Tree liveArm(ConditionalExpressionTree conditional) {
    if (fold(conditional.getCondition()) instanceof Boolean condition) {
      return condition ? conditional.getTrueExpression() : conditional.getFalseExpression();
    }
    return null;
  }

  private @Nullable Object inTypeOf(Tree tree, @Nullable Object value) {
    TypeMirror type = unit.type(tree);
    return value == null || type == null ? null : JavaArithmetic.cast(value, type.getKind());
  }
}
