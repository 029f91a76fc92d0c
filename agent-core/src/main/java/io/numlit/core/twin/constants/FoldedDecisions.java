package io.numlit.core.twin.constants;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Ratio;
import io.numlit.core.syntax.SourceOperators;
import io.numlit.core.twin.NumberKind;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The compiler decides a comparison or a cast of constants, and leaves no trace of it for the twin.
 * So its answer must be the exact one: {@code (int) (0.3 / 0.1)} is 2 in Java, and 3 in a decimal.
 */
final class FoldedDecisions extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Formulas formulas;

  private FoldedDecisions(Formulas formulas) {
    this.formulas = formulas;
  }

  /** Checks each such decision in a constant expression. */
  static void check(Tree constant, Formulas formulas) {
    new FoldedDecisions(formulas).scan(constant, null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    formulas.checkDecisionsBehind(tree);
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    formulas.checkDecisionsBehind(tree);
    return null;
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
    Tree left = tree.getLeftOperand();
    Tree right = tree.getRightOperand();
    if (SourceOperators.comparison(tree.getKind()) == null || !(isT(left) || isT(right))) {
      return super.visitBinary(tree, null);
    }
    require(tree, comparesAlike(left, right));
    return null;
  }

  private boolean comparesAlike(Tree left, Tree right) {
    Ratio exactLeft = exact(left);
    Ratio exactRight = exact(right);
    Ratio roundedLeft = rounded(left);
    Ratio roundedRight = rounded(right);
    if (exactLeft != null && exactRight != null && roundedLeft != null && roundedRight != null) {
      return exactLeft.compareTo(exactRight) == roundedLeft.compareTo(roundedRight);
    } else if (formulas.kind == NumberKind.LONG) {
      // The other side is floating, so the long must not have overflowed.
      return Objects.equals(exactLeft, roundedLeft) && Objects.equals(exactRight, roundedRight);
    }
    // An infinity or NaN decides, so it must be one in exact numbers too.
    return (exactLeft == null) == (roundedLeft == null)
        && (exactRight == null) == (roundedRight == null);
  }

  @Override
  public @Nullable Void visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    Tree operand = tree.getExpression();
    // A constant that is cast to float is one way to write a float.
    if (!isT(operand) || isT(tree) || formulas.folder.fold(tree) instanceof Float) {
      return super.visitTypeCast(tree, null);
    }
    Ratio exact = exact(operand);
    Ratio rounded = rounded(operand);
    require(
        tree,
        (exact == null || rounded == null)
            ? Objects.equals(exact, rounded)
            : cast(exact, tree).equals(cast(rounded, tree)));
    return null;
  }

  /** A cast of a {@code double} stops at the largest whole number; one of a long keeps low bits. */
  private BigInteger cast(Ratio value, Tree cast) {
    if (formulas.kind == NumberKind.LONG && !(formulas.folder.fold(cast) instanceof Double)) {
      return BigInteger.valueOf(value.truncated().numerator().intValue());
    }
    BigInteger limit = BigInteger.ONE.shiftLeft(Long.SIZE);
    return formulas.kind == NumberKind.DOUBLE
        ? value.truncated().numerator().min(limit).max(limit.negate())
        : value.truncated().numerator();
  }

  private boolean isT(Tree tree) {
    return formulas.kind.isTypeOf(formulas.folder.fold(tree));
  }

  private @Nullable Ratio exact(Tree tree) {
    return formulas.widened(tree) == null
        ? null
        : ExactValues.of(formulas.read(tree).expression(), formulas.kind);
  }

  private @Nullable Ratio rounded(Tree tree) {
    Number value = formulas.widened(tree);
    return value == null ? null : ExactValues.of(value);
  }

  private void require(Tree tree, boolean agrees) {
    if (!agrees) {
      throw new ConstantProblem(
          "the compiler computed %s as %s in %s, where exact numbers differ, and left nothing to compute in T; put an operand in a local variable that is not final"
              .formatted(
                  formulas.unit.quote(tree),
                  requireNonNull(formulas.folder.fold(tree)),
                  formulas.kind));
    }
  }
}
