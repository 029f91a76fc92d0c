package io.numlit.core.syntax;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import io.numlit.Literal;
import io.numlit.core.classes.MathClasses;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Works out a constant expression from the digits in its source, without any rounding. */
final class ExactConstants {
  private static final int MOST_BITS = 1 << 14;

  // No two decimals of so few digits are rounded to the same value.
  private static final MathContext SHORT_DOUBLE = new MathContext(15);
  private static final MathContext SHORT_FLOAT = new MathContext(6);

  /**
   * The number that an expression stands for.
   *
   * @param proved false if it rests on a double of another file, which can change on its own
   */
  private record Exact(Ratio number, boolean proved) {}

  /** How to read a double without a source, whose value no short decimal would give. */
  enum LongDigits {
    AS_DECIMAL,
    AS_BINARY
  }

  private final Unit unit;
  private final LongDigits longDigits;
  private final ConstantFolder constants;
  private final IdentityHashMap<Tree, Optional<Exact>> known = new IdentityHashMap<>();

  ExactConstants(Unit unit, ConstantFolder constants, LongDigits longDigits) {
    this.unit = unit;
    this.longDigits = longDigits;
    this.constants = constants;
  }

  /**
   * Whether Java's value makes the same integer as the number written, or neither makes one.
   *
   * @param truncates whether a fraction is dropped, and not refused
   */
  boolean agrees(Tree constant, double java, boolean truncates) {
    Exact exact = read(constant);
    if (exact == null || !Double.isFinite(java)) {
      // Neither 1.0 / 0 nor Double.NaN claims to be a number.
      return exact == null && !Double.isFinite(java);
    }
    return Objects.equals(whole(exact.number(), truncates), whole(Ratio.heldBy(java), truncates));
  }

  /** The integer as written; null if there is none, or it cannot be proved. */
  @Nullable BigInteger wholeNumber(Tree constant, boolean truncates) {
    Exact exact = read(constant);
    return exact == null || !exact.proved() ? null : whole(exact.number(), truncates);
  }

  private static @Nullable BigInteger whole(Ratio number, boolean truncates) {
    return truncates || number.isWhole() ? number.truncated().numerator() : null;
  }

  /** Null for what is no number, and where integers overflow or a cast changes the value. */
  private @Nullable Exact read(Tree tree) {
    Optional<Exact> exact = known.get(tree);
    if (exact == null) {
      Object value = constants.fold(tree);
      Number java = value == null ? null : JavaArithmetic.number(value);
      exact =
          java == null
              ? Optional.empty()
              : Optional.ofNullable(compute(tree, java))
                  .filter(found -> found.number().bitLength() <= MOST_BITS)
                  .filter(found -> isFloating(java) || found.number().equals(Ratio.heldBy(java)));
      known.put(tree, exact);
    }
    return exact.orElse(null);
  }

  private @Nullable Exact compute(Tree tree, Number java) {
    if (tree instanceof LiteralTree literal && isFloating(java) && java.doubleValue() != 0) {
      Literal digits = Literal.parse(NumberText.of(unit.text(literal), java));
      return new Exact(Ratio.of(digits), true);
    } else if (tree instanceof ParenthesizedTree parenthesized) {
      return read(parenthesized.getExpression());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      boolean first = Boolean.TRUE.equals(constants.fold(choice.getCondition()));
      return read(first ? choice.getTrueExpression() : choice.getFalseExpression());
    } else if (tree instanceof TypeCastTree cast) {
      return cast(read(cast.getExpression()), java);
    } else if (tree instanceof UnaryTree unary) {
      return unary(unary.getKind(), read(unary.getExpression()), java);
    } else if (tree instanceof BinaryTree binary) {
      Exact left = read(binary.getLeftOperand());
      Exact right = read(binary.getRightOperand());
      if (left == null || right == null) {
        return null;
      }
      Ratio result = operate(binary.getKind(), left.number(), right.number(), java);
      return result == null ? null : new Exact(result, left.proved() && right.proved());
    }
    return unit.element(tree) instanceof VariableElement name
        ? named(name, java)
        : new Exact(Ratio.heldBy(java), true);
  }

  private @Nullable Exact named(VariableElement name, Number java) {
    if (!isFloating(java)) {
      return new Exact(Ratio.heldBy(java), true);
    }
    Tree initializer = unit.initializer(name);
    if (initializer != null) {
      return read(initializer);
    }

    String owner = unit.ownerOf(name);
    if (unit.otherFiles().constant(owner, name.getSimpleName().toString())
        instanceof OtherFiles.Written other) {
      Exact exact =
          new ExactConstants(other.unit(), new ConstantFolder(other.unit()), longDigits)
              .read(other.initializer());
      return exact == null ? null : new Exact(exact.number(), false);
    } else if (!Double.isFinite(java.doubleValue())) {
      return null;
    }
    // The limits of Double and Float are defined by their bits.
    return owner.equals(Type.getInternalName(java.getClass()))
        ? new Exact(Ratio.heldBy(java), true)
        : new Exact(inferred(java, MathClasses.includes(owner)), false);
  }

  /** How a constant without a source was most likely written. */
  private Ratio inferred(Number java, boolean isIrrational) {
    BigDecimal held = new BigDecimal(java.doubleValue());
    BigDecimal digits = held.round(java instanceof Float ? SHORT_FLOAT : SHORT_DOUBLE);
    if (java.equals(
        java instanceof Float ? (Object) digits.floatValue() : (Object) digits.doubleValue())) {
      return Ratio.of(digits);
    }
    boolean asBinary = longDigits == LongDigits.AS_BINARY && !isIrrational;
    return Ratio.of(asBinary ? held : new BigDecimal(java.toString()));
  }

  private static @Nullable Exact cast(@Nullable Exact operand, Number java) {
    if (operand == null || java instanceof Double) {
      return operand;
    } else if (java instanceof Float) {
      boolean kept =
          Double.isFinite(java.doubleValue()) && operand.number().equals(Ratio.heldBy(java));
      return kept ? operand : null;
    }
    return new Exact(operand.number().truncated(), operand.proved());
  }

  private static @Nullable Exact unary(Tree.Kind operator, @Nullable Exact operand, Number java) {
    if (operand == null || operator == Tree.Kind.UNARY_PLUS) {
      return operand;
    }
    return new Exact(
        operator == Tree.Kind.UNARY_MINUS ? operand.number().negated() : Ratio.heldBy(java),
        operand.proved());
  }

  private static @Nullable Ratio operate(Tree.Kind operator, Ratio a, Ratio b, Number java) {
    return switch (operator) {
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> b.isZero() ? null : isFloating(java) ? a.over(b) : a.over(b).truncated();
      case REMAINDER -> b.isZero() ? null : a.remainder(b);
      case LEFT_SHIFT ->
          b.numerator().abs().compareTo(BigInteger.valueOf(Long.SIZE)) < 0
              ? Ratio.of(a.numerator().shiftLeft(b.numerator().intValue()))
              : null;
      default -> Ratio.heldBy(java);
    };
  }

  private static boolean isFloating(Number java) {
    return java instanceof Double || java instanceof Float;
  }
}
