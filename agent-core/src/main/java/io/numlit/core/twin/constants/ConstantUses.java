package io.numlit.core.twin.constants;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Reach;
import io.numlit.core.syntax.Reachability;
import io.numlit.core.syntax.SourceOperators;
import io.numlit.core.syntax.Unit;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinFindings;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lists everything in the source of a method that the compiler may have made a constant of. */
final class ConstantUses extends TreeScanner<@Nullable Void, ConstantUses.@Nullable Place> {
  /**
   * An outermost expression, and the lines that its instructions can have.
   *
   * @param compiledOnce false in a finally block, which the compiler copies
   */
  record Place(Tree expression, int firstLine, int lastLine, boolean compiledOnce) {
    boolean covers(int line) {
      return firstLine <= line && line <= lastLine;
    }
  }

  /**
   * A constant in the source.
   *
   * @param certain false if the class file may have no constant of the kind for it
   * @param value what the class file has for it, boxed so that equality goes by its bits
   */
  record Use(Number value, Expression formula, String text, Place place, boolean certain) {}

  private final Formulas formulas;
  private final Unit unit;
  private final TwinFindings findings;
  private final List<Use> uses = new ArrayList<>();
  private final Set<Tree> neverWidened = new HashSet<>();
  private final Reachability reachability;

  /** Code that a compiler may drop, and the counts of shifts, which it may turn into ints. */
  private final Set<Tree> mayVanish = new HashSet<>();

  private Tree statement;
  private int doubts;
  private int finallyBlocks;

  private ConstantUses(Formulas formulas, Tree body, TwinFindings findings) {
    this.formulas = formulas;
    this.unit = formulas.unit;
    this.reachability = new Reachability(unit, formulas.folder);
    this.statement = body;
    mayVanish.addAll(UnreadLocals.writesIn(body, unit));
    this.findings = findings;
  }

  /** Within one place, the uses are in the order of evaluation. */
  static List<Use> in(Tree body, Formulas formulas, TwinFindings findings) {
    ConstantUses scanner = new ConstantUses(formulas, body, findings);
    scanner.scan(body, null);
    return scanner.uses;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Place around) {
    if (tree == null
        || tree instanceof ClassTree
        || tree instanceof LambdaExpressionTree
        || tree instanceof AnnotationTree
        || reachability.of(tree) == Reach.NEVER) {
      return null;
    }
    int doubt = reachability.of(tree) == Reach.MAYBE || mayVanish.contains(tree) ? 1 : 0;
    doubts += doubt;
    if (tree instanceof StatementTree) {
      Tree outer = statement;
      statement = tree;
      super.scan(tree, null);
      statement = outer;
    } else if (tree instanceof ExpressionTree) {
      expression(tree, around != null ? around : placeOf(tree));
    } else {
      super.scan(tree, around);
    }
    doubts -= doubt;
    return null;
  }

  /** A compiler gives a statement its first line, and parts of it their own. */
  private Place placeOf(Tree expression) {
    Tree start = statement instanceof DoWhileLoopTree ? expression : statement;
    return new Place(
        expression, unit.firstLine(start), unit.lastLine(expression), finallyBlocks == 0);
  }

  private void expression(Tree tree, Place place) {
    if (formulas.folder.fold(tree) == null) {
      super.scan(tree, place);
    } else if (formulas.folder.isConstantExpression(tree) && !hasShiftByLong(tree)) {
      constant(tree, place);
    } else {
      // Compilers differ on this.constant * 2, so both the whole and its parts are listed.
      doubts++;
      constant(tree, place);
      super.scan(tree, place);
      doubts--;
    }
  }

  private void constant(Tree tree, Place place) {
    Number value = formulas.widened(tree);
    try {
      if (value == null || neverWidened.contains(tree)) {
        FoldedDecisions.check(tree, formulas);
        return;
      }
      Formulas.Formula formula = formulas.read(tree);
      formula.outside().forEach(name -> findings.enters(unit.firstLine(tree), name));
      // The Eclipse compiler leaves out a bit operator with zero.
      boolean certain = doubts == 0 && mayBeT(tree) && !value.equals(0L);
      uses.add(new Use(value, formula.expression(), unit.quote(tree), place, certain));
    } catch (ConstantProblem e) {
      findings.error(unit.firstLine(tree), e.reason());
      if (value != null) {
        uses.add(new Use(value, new Expression.JavaValue(value), unit.quote(tree), place, false));
      }
    }
  }

  /** javac does not fold {@code a >>> b} where both are longs. */
  private boolean hasShiftByLong(Tree constant) {
    Boolean found =
        new TreeScanner<Boolean, @Nullable Void>() {
          @Override
          public Boolean visitBinary(BinaryTree tree, @Nullable Void unused) {
            return (tree.getKind() == Tree.Kind.UNSIGNED_RIGHT_SHIFT
                    && formulas.folder.fold(tree.getRightOperand()) instanceof Long)
                || super.visitBinary(tree, null);
          }

          @Override
          public Boolean reduce(@Nullable Boolean first, @Nullable Boolean second) {
            return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
          }
        }.scan(constant, null);
    return Boolean.TRUE.equals(found);
  }

  @Override
  public @Nullable Void visitUnary(UnaryTree tree, @Nullable Place place) {
    super.visitUnary(tree, place);
    long implied =
        switch (tree.getKind()) {
          case PREFIX_INCREMENT, POSTFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> 1;
          case BITWISE_COMPLEMENT -> -1;
          default -> 0;
        };
    if (implied != 0 && place != null && mayBeT(tree)) {
      Number value =
          formulas.kind == NumberKind.DOUBLE ? (Number) (double) implied : (Number) implied;
      uses.add(
          new Use(value, new Expression.JavaValue(implied), unit.quote(tree), place, doubts == 0));
    }
    return null;
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, @Nullable Place place) {
    Operator operator = SourceOperators.arithmetic(tree.getKind());
    if (operator != null && operator.isShift()) {
      narrow(tree.getRightOperand());
      mayVanish.add(tree.getRightOperand());
    }
    if (!mayBeT(tree.getLeftOperand()) && !mayBeT(tree.getRightOperand())) {
      narrow(tree.getLeftOperand());
      narrow(tree.getRightOperand());
    }
    return super.visitBinary(tree, place);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Place place) {
    if (tree.getKind().name().contains("SHIFT")) {
      mayVanish.add(tree.getExpression());
    }
    return super.visitCompoundAssignment(tree, place);
  }

  @Override
  public @Nullable Void visitArrayAccess(ArrayAccessTree tree, @Nullable Place place) {
    narrow(tree.getIndex());
    return super.visitArrayAccess(tree, place);
  }

  @Override
  public @Nullable Void visitNewArray(NewArrayTree tree, @Nullable Place place) {
    tree.getDimensions().forEach(this::narrow);
    return super.visitNewArray(tree, place);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Place place) {
    if (unit.element(tree.getMethodSelect()) instanceof ExecutableElement method
        && method.getParameters().size() == tree.getArguments().size()) {
      for (int i = 0; i < tree.getArguments().size(); i++) {
        if (method.getParameters().get(i).asType().getKind() == TypeKind.INT) {
          narrow(tree.getArguments().get(i));
        }
      }
    }
    return super.visitMethodInvocation(tree, place);
  }

  @Override
  public @Nullable Void visitTry(TryTree tree, @Nullable Place place) {
    scan(tree.getResources(), place);
    scan(tree.getBlock(), place);
    scan(tree.getCatches(), place);
    finallyBlocks++;
    scan(tree.getFinallyBlock(), place);
    finallyBlocks--;
    return null;
  }

  /** Leaves out a constant that stays in its own type. To list one too many is always safe. */
  private void narrow(Tree tree) {
    if (!mayBeT(tree)) {
      neverWidened.add(tree);
    }
  }

  private boolean mayBeT(Tree tree) {
    TypeMirror type = unit.type(tree);
    return type == null
        || !type.getKind().isPrimitive()
        || unit.types().descriptor(type).equals(formulas.kind.type().getDescriptor());
  }
}
