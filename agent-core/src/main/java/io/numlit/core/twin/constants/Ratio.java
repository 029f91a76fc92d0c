package io.numlit.core.twin.constants;

import io.numlit.Literal;
import io.numlit.core.twin.NumberKind;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact value of a constant, with a positive denominator. */
record Ratio(BigInteger above, BigInteger below) {
  private static final BigInteger LONGEST_SHIFT = BigInteger.valueOf(1 << 16);

  /** Null for NaN and the infinities. */
  static @Nullable Ratio of(Number value) {
    if (!(value instanceof Double)) {
      return whole(BigInteger.valueOf(value.longValue()));
    }
    return Double.isFinite(value.doubleValue())
        ? parse(new BigDecimal(value.doubleValue()).toString())
        : null;
  }

  /** Null where there is no finite value. {@code PI} and {@code E} count as their doubles. */
  static @Nullable Ratio of(Expression expression, NumberKind kind) {
    if (expression instanceof Expression.Written written) {
      return parse(written.text());
    } else if (expression instanceof Expression.JavaValue java) {
      return of(java.value());
    } else if (expression instanceof Expression.MathConstant constant) {
      return of(
          constant.name().equals("E") ? Math.E : Math.PI * (constant.name().equals("PI") ? 1 : 2));
    }
    List<Expression> parts = expression.parts();
    Ratio left = of(parts.get(0), kind);
    Ratio right = parts.size() == 1 ? left : of(parts.get(1), kind);
    return left == null || right == null
        ? null
        : left.apply(((Expression.Operation) expression).operator(), right, kind);
  }

  private static Ratio parse(String text) {
    Literal literal = Literal.parse(text);
    return new Ratio(literal.numerator(), literal.denominator());
  }

  private static Ratio whole(BigInteger value) {
    return new Ratio(value, BigInteger.ONE);
  }

  private @Nullable Ratio apply(Operator operator, Ratio other, NumberKind kind) {
    // Over their common denominator, the two are a and b.
    BigInteger common = below.multiply(other.below);
    BigInteger a = above.multiply(other.below);
    BigInteger b = other.above.multiply(below);
    if (b.signum() == 0 && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
      return null;
    }
    // Unlike a long, a wide type uses the whole count.
    int count = b.min(LONGEST_SHIFT).max(LONGEST_SHIFT.negate()).intValue();
    return switch (operator) {
      case ADD -> new Ratio(a.add(b), common);
      case SUBTRACT -> new Ratio(a.subtract(b), common);
      case MULTIPLY -> new Ratio(above.multiply(other.above), common);
      case DIVIDE ->
          kind == NumberKind.LONG
              ? whole(a.divide(b))
              : new Ratio(b.signum() < 0 ? a.negate() : a, b.abs());
      case REMAINDER -> new Ratio(a.remainder(b), common);
      case NEGATE -> new Ratio(above.negate(), below);
      case AND -> whole(a.and(b));
      case OR -> whole(a.or(b));
      case XOR -> whole(a.xor(b));
      case NOT -> whole(a.not());
      case SHIFT_LEFT -> whole(a.shiftLeft(count));
      default -> whole(a.shiftRight(count));
    };
  }

  int compareTo(Ratio other) {
    return above.multiply(other.below).compareTo(other.above.multiply(below));
  }

  BigInteger truncated() {
    return above.divide(below);
  }
}
