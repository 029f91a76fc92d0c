package io.numlit.core.twin.constants;

import io.numlit.Literal;
import io.numlit.core.syntax.Ratio;
import io.numlit.core.twin.NumberKind;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact values of constants. Null stands for NaN, an infinity or a division by zero. */
final class ExactValues {
  private static final BigInteger LONGEST_SHIFT = BigInteger.valueOf(1 << 16);

  private ExactValues() {}

  static @Nullable Ratio of(Number value) {
    return Double.isFinite(value.doubleValue()) ? Ratio.heldBy(value) : null;
  }

  /** {@code PI}, {@code E} and {@code TAU} count as their doubles. */
  static @Nullable Ratio of(Expression formula, NumberKind kind) {
    if (formula instanceof Expression.Written written) {
      return Ratio.of(Literal.parse(written.text()));
    } else if (formula instanceof Expression.JavaValue java) {
      return of(java.value());
    } else if (formula instanceof Expression.MathConstant constant) {
      return of(
          switch (constant.name()) {
            case "E" -> Math.E;
            case "PI" -> Math.PI;
            default -> 2 * Math.PI;
          });
    }

    List<Expression> parts = formula.parts();
    Ratio left = of(parts.get(0), kind);
    Ratio right = parts.size() == 1 ? left : of(parts.get(1), kind);
    return left == null || right == null
        ? null
        : apply(((Expression.Operation) formula).operator(), left, right, kind);
  }

  private static @Nullable Ratio apply(Operator operator, Ratio a, Ratio b, NumberKind kind) {
    return switch (operator) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE ->
          b.isZero() ? null : kind == NumberKind.LONG ? a.over(b).truncated() : a.over(b);
      case REMAINDER -> b.isZero() ? null : a.remainder(b);
      case NEGATE -> a.negated();
      default -> Ratio.of(applyToBits(operator, a.numerator(), b.numerator()));
    };
  }

  private static BigInteger applyToBits(Operator operator, BigInteger a, BigInteger b) {
    // Unlike a long, a wide type uses the whole count.
    int count = b.min(LONGEST_SHIFT).max(LONGEST_SHIFT.negate()).intValue();
    return switch (operator) {
      case AND -> a.and(b);
      case OR -> a.or(b);
      case XOR -> a.xor(b);
      case NOT -> a.not();
      case SHIFT_LEFT -> a.shiftLeft(count);
      default -> a.shiftRight(count);
    };
  }
}
