package io.numlit.core.syntax;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Works out the expressions whose value is known before they run. */
public final class ConstantFolder {
  private final Unit unit;
  private final IdentityHashMap<Tree, Optional<Object>> folded = new IdentityHashMap<>();

  public ConstantFolder(Unit unit) {
    this.unit = unit;
  }

  /**
   * The boxed value, or null if it is not known. Some compilers also fold what is no constant
   * expression, such as {@code this.limit} or {@code n > 0 && false}, so those have a value too.
   */
  public @Nullable Object fold(Tree tree) {
    Optional<Object> value = folded.get(tree);
    if (value == null) {
      value = Optional.ofNullable(compute(tree));
      folded.put(tree, value);
    }
    return value.orElse(null);
  }

  /** Whether every compiler must fold it (JLS 15.29). */
  public boolean isConstantExpression(Tree tree) {
    if (fold(tree) == null) {
      return false;
    } else if (tree instanceof ParenthesizedTree parenthesized) {
      return isConstantExpression(parenthesized.getExpression());
    } else if (tree instanceof MemberSelectTree select) {
      return unit.element(select.getExpression()) instanceof TypeElement;
    } else if (tree instanceof TypeCastTree cast) {
      return (cast.getType() instanceof PrimitiveTypeTree || unit.isString(cast))
          && isConstantExpression(cast.getExpression());
    } else if (tree instanceof UnaryTree unary) {
      return isConstantExpression(unary.getExpression());
    } else if (tree instanceof BinaryTree binary) {
      return hasConstantOperands(binary) && !isLeftByJavac(binary);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return isConstantExpression(choice.getCondition())
          && isConstantExpression(choice.getTrueExpression())
          && isConstantExpression(choice.getFalseExpression());
    }
    return tree instanceof LiteralTree || tree instanceof IdentifierTree;
  }

  private boolean hasConstantOperands(BinaryTree binary) {
    return isConstantExpression(binary.getLeftOperand())
        && isConstantExpression(binary.getRightOperand());
  }

  /** Against the JLS, javac does not fold {@code long >>> long}. */
  private boolean isLeftByJavac(BinaryTree binary) {
    return binary.getKind() == Tree.Kind.UNSIGNED_RIGHT_SHIFT
        && fold(binary.getLeftOperand()) instanceof Long
        && fold(binary.getRightOperand()) instanceof Long;
  }

  /** Equal strings are surely one object only if both are constants. */
  private boolean comparesObjects(BinaryTree binary) {
    return binary.getKind() != Tree.Kind.PLUS
        && fold(binary.getLeftOperand()) instanceof String
        && !hasConstantOperands(binary);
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
    } else if (tree instanceof BinaryTree binary && !comparesObjects(binary)) {
      return binary(
          binary.getKind(), fold(binary.getLeftOperand()), fold(binary.getRightOperand()));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      Tree first = choice.getTrueExpression();
      Tree second = choice.getFalseExpression();
      return fold(choice.getCondition()) instanceof Boolean condition
          ? inTypeOf(choice, fold(condition ? first : second))
          : commonTruthValue(List.of(first, second));
    } else if (tree instanceof SwitchExpressionTree choice) {
      return commonTruthValue(SwitchResults.of(choice, part -> true));
    } else if (tree instanceof AssignmentTree assignment) {
      return commonTruthValue(List.of(assignment.getExpression()));
    }
    return null;
  }

  private static @Nullable Object binary(
      Tree.Kind operator, @Nullable Object left, @Nullable Object right) {
    if (left != null && right != null) {
      return JavaArithmetic.binary(operator, left, right);
    }
    Object known = left == null ? right : left;
    return switch (operator) {
      case AND, CONDITIONAL_AND -> Boolean.FALSE.equals(known) ? known : null;
      case OR, CONDITIONAL_OR -> Boolean.TRUE.equals(known) ? known : null;
      default -> null;
    };
  }

  private @Nullable Object commonTruthValue(List<Tree> results) {
    return !results.isEmpty()
            && fold(results.get(0)) instanceof Boolean value
            && results.stream().allMatch(result -> value.equals(fold(result)))
        ? value
        : null;
  }

  @Nullable Object inTypeOf(Tree tree, @Nullable Object value) {
    TypeMirror type = unit.type(tree);
    return value == null || type == null ? null : JavaArithmetic.cast(value, type.getKind());
  }
}
