package io.numlit.core.syntax;

import com.sun.source.tree.Tree;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Java's operators and casts on boxed constants. Null means that Java does not fold it. */
final class JavaArithmetic {
  private JavaArithmetic() {}

  static @Nullable Object cast(Object value, TypeKind to) {
    Number number = number(value);
    if (number == null) {
      return value;
    }
    return switch (to) {
      case BYTE -> (Object) number.byteValue();
      case SHORT -> (Object) number.shortValue();
      case CHAR -> (Object) (char) number.intValue();
      case INT -> (Object) number.intValue();
      case LONG -> (Object) number.longValue();
      case FLOAT -> (Object) number.floatValue();
      case DOUBLE -> (Object) number.doubleValue();
      default -> null;
    };
  }

  static @Nullable Object unary(Tree.Kind operator, Object value) {
    Number number = number(value);
    if (number == null) {
      return operator == Tree.Kind.LOGICAL_COMPLEMENT ? value.equals(false) : null;
    }
    return switch (operator) {
      case UNARY_PLUS -> binary(Tree.Kind.MULTIPLY, number, 1);
      case UNARY_MINUS -> binary(Tree.Kind.MULTIPLY, number, -1);
      case BITWISE_COMPLEMENT -> binary(Tree.Kind.XOR, number, -1);
      default -> null;
    };
  }

  static @Nullable Object binary(Tree.Kind operator, Object left, Object right) {
    Number a = number(left);
    Number b = number(right);
    if (a == null || b == null) {
      return nonNumeric(operator, left, right);
    }
    if (operator == Tree.Kind.LEFT_SHIFT
        || operator == Tree.Kind.RIGHT_SHIFT
        || operator == Tree.Kind.UNSIGNED_RIGHT_SHIFT) {
      return shift(operator, a, b.intValue());
    }
    // Computing in the wider type and narrowing afterwards gives the narrower type's own result.
    if (a instanceof Double || b instanceof Double) {
      return floating(operator, a.doubleValue(), b.doubleValue());
    } else if (a instanceof Float || b instanceof Float) {
      return narrow(floating(operator, a.floatValue(), b.floatValue()), TypeKind.FLOAT);
    }
    Object result = integral(operator, a.longValue(), b.longValue());
    return a instanceof Long || b instanceof Long ? result : narrow(result, TypeKind.INT);
  }

  private static @Nullable Object narrow(@Nullable Object result, TypeKind to) {
    return result == null ? null : cast(result, to);
  }

  static @Nullable Number number(Object value) {
    if (value instanceof Character character) {
      return (int) character;
    }
    return value instanceof Number number ? number : null;
  }

  private static @Nullable Object nonNumeric(Tree.Kind operator, Object left, Object right) {
    return switch (operator) {
      case PLUS -> "" + left + right;
      case AND, CONDITIONAL_AND -> left.equals(true) && right.equals(true);
      case OR, CONDITIONAL_OR -> left.equals(true) || right.equals(true);
      case EQUAL_TO -> left.equals(right);
      case NOT_EQUAL_TO, XOR -> !left.equals(right);
      default -> null;
    };
  }

  private static @Nullable Object shift(Tree.Kind operator, Number value, int count) {
    if (value instanceof Long) {
      return integral(operator, value.longValue(), count);
    }
    long bits =
        operator == Tree.Kind.UNSIGNED_RIGHT_SHIFT
            ? Integer.toUnsignedLong(value.intValue())
            : value.longValue();
    return narrow(integral(operator, bits, count & (Integer.SIZE - 1)), TypeKind.INT);
  }

  private static @Nullable Object integral(Tree.Kind operator, long a, long b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? null : (Object) (a / b);
      case REMAINDER -> b == 0 ? null : (Object) (a % b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case LEFT_SHIFT -> a << b;
      case RIGHT_SHIFT -> a >> b;
      case UNSIGNED_RIGHT_SHIFT -> a >>> b;
      default -> floating(operator, Long.compare(a, b), 0);
    };
  }

  private static @Nullable Object floating(Tree.Kind operator, double a, double b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case LESS_THAN -> a < b;
      case LESS_THAN_EQUAL -> a <= b;
      case GREATER_THAN -> a > b;
      case GREATER_THAN_EQUAL -> a >= b;
      case EQUAL_TO -> a == b;
      case NOT_EQUAL_TO -> a != b;
      default -> null;
    };
  }
}
