package io.numlit.core.syntax;

import com.sun.source.tree.Tree;
import io.numlit.runtime.site.Operator;
import org.jspecify.annotations.Nullable;

/** The operator of {@code T} that each Java operator stands for. */
public final class SourceOperators {
  private SourceOperators() {}

  public static @Nullable Operator arithmetic(Tree.Kind kind) {
    return switch (kind) {
      case PLUS -> Operator.ADD;
      case MINUS -> Operator.SUBTRACT;
      case MULTIPLY -> Operator.MULTIPLY;
      case DIVIDE -> Operator.DIVIDE;
      case REMAINDER -> Operator.REMAINDER;
      case UNARY_MINUS -> Operator.NEGATE;
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      case XOR -> Operator.XOR;
      case BITWISE_COMPLEMENT -> Operator.NOT;
      case LEFT_SHIFT -> Operator.SHIFT_LEFT;
      case RIGHT_SHIFT -> Operator.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT -> Operator.UNSIGNED_SHIFT_RIGHT;
      default -> null;
    };
  }

  /** NaN goes to the side that makes the comparison false. */
  public static @Nullable Operator comparison(Tree.Kind kind) {
    return switch (kind) {
      case EQUAL_TO, NOT_EQUAL_TO -> Operator.COMPARE_EQUAL;
      case LESS_THAN, LESS_THAN_EQUAL -> Operator.COMPARE_NAN_GREATER;
      case GREATER_THAN, GREATER_THAN_EQUAL -> Operator.COMPARE_NAN_LESS;
      default -> null;
    };
  }
}
