package io.numlit.core.twin.constants;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import io.numlit.core.classes.MathClasses;
import io.numlit.core.syntax.ConstantFolder;
import io.numlit.core.syntax.SourceOperators;
import io.numlit.core.syntax.SyntaxReader;
import io.numlit.core.syntax.Unit;
import io.numlit.core.twin.NumberKind;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads the constant expressions of one source file as formulas in {@code T}. */
final class Formulas {
  private static final int MOST_PARTS = 2_000;

  /**
   * A constant as {@code T} computes it.
   *
   * @param parts how many operators and operands it has, with named constants written out
   * @param outside the constants in it of which only Java's value is known
   */
  record Formula(Expression expression, int parts, Set<String> outside) {
    static Formula leaf(Expression expression) {
      return new Formula(expression, 1, Set.of());
    }
  }

  final Unit unit;
  final ConstantFolder folder;
  final NumberKind kind;

  private final ModuleConstants module;
  private final Map<Element, Formula> named = new HashMap<>();
  private final Set<Element> decided = new HashSet<>();

  Formulas(Unit unit, NumberKind kind, ModuleConstants module) {
    this.unit = unit;
    this.kind = kind;
    this.module = module;
    this.folder = new ConstantFolder(unit);
  }

  /** The initializer of a field that this file declares. */
  Optional<Tree> initializerOf(String owner, String name) {
    return unit.field(owner, name).map(VariableTree::getInitializer);
  }

  /** Checks the decisions in the initializer of the constant that the tree names, if it does. */
  void checkDecisionsBehind(Tree name) {
    if (unit.element(name) instanceof VariableElement variable
        && variable.getConstantValue() != null
        && !decided.contains(variable)) {
      Tree initializer = unit.initializer(variable);
      if (initializer != null) {
        FoldedDecisions.check(initializer, this);
      } else {
        module.checkDecisions(variable, this);
      }
      decided.add(variable);
    }
  }

  /** What Java makes of a constant where it is widened to the kind; null if it cannot be. */
  @Nullable Number widened(Tree tree) {
    Object value = folder.fold(tree);
    Object number = value instanceof Character letter ? (Object) (int) letter : value;
    if (!(number instanceof Number plain)) {
      return null;
    } else if (kind == NumberKind.DOUBLE) {
      return plain.doubleValue();
    }
    return plain instanceof Double || plain instanceof Float ? null : plain.longValue();
  }

  /** The formula of a tree for which {@link #widened} has a value. */
  Formula read(Tree tree) {
    Object value = folder.fold(tree);
    if (tree instanceof ParenthesizedTree parenthesized) {
      return read(parenthesized.getExpression());
    } else if (tree instanceof ConditionalExpressionTree conditional && kind.isTypeOf(value)) {
      FoldedDecisions.check(conditional.getCondition(), this);
      boolean first = Boolean.TRUE.equals(folder.fold(conditional.getCondition()));
      return read(first ? conditional.getTrueExpression() : conditional.getFalseExpression());
    } else if (!kind.isTypeOf(value)) {
      FoldedDecisions.check(tree, this);
      return Formula.leaf(exactly(requireNonNull(value)));
    } else if (tree instanceof TypeCastTree cast && widened(cast.getExpression()) != null) {
      return read(cast.getExpression());
    } else if (tree instanceof UnaryTree unary) {
      return tree.getKind() == Tree.Kind.UNARY_PLUS
          ? read(unary.getExpression())
          : operation(tree, read(unary.getExpression()));
    } else if (tree instanceof BinaryTree binary) {
      return operation(tree, read(binary.getLeftOperand()), right(binary));
    }
    return leaf(tree, (Number) requireNonNull(value));
  }

  private Formula right(BinaryTree binary) {
    Tree right = binary.getRightOperand();
    return operatorOf(binary).isShift()
        ? Formula.leaf(new Expression.JavaValue(requireNonNull(widened(right)).intValue()))
        : read(right);
  }

  private static Operator operatorOf(Tree tree) {
    return requireNonNull(SourceOperators.arithmetic(tree.getKind()));
  }

  private Formula operation(Tree tree, Formula... operands) {
    int parts = 1 + Stream.of(operands).mapToInt(Formula::parts).sum();
    if (parts > MOST_PARTS) {
      throw new ConstantProblem(
          "with its named constants written out, %s has more than 2,000 operators and operands; compute a part of it in a local variable that is not final"
              .formatted(unit.quote(tree)));
    }
    Set<String> outside = new TreeSet<>();
    Stream.of(operands).forEach(operand -> outside.addAll(operand.outside()));
    List<Expression> expressions = Stream.of(operands).map(Formula::expression).toList();
    if (tree.getKind() == Tree.Kind.UNARY_MINUS
        && expressions.get(0) instanceof Expression.Written literal
        && !literal.text().startsWith("-")) {
      // One literal, as in lit(...): a negation would round a BigDecimal.
      return Formula.leaf(new Expression.Written("-" + literal.text()));
    }
    return new Formula(new Expression.Operation(operatorOf(tree), expressions), parts, outside);
  }

  /** The value of a {@code long} is as written, but for a bit pattern with the top bit set. */
  private Formula leaf(Tree tree, Number value) {
    Expression written = SyntaxReader.literalOf(tree, unit);
    boolean asWritten =
        kind == NumberKind.DOUBLE
            || (written instanceof Expression.Written digits
                && value.longValue() < 0
                && !digits.text().startsWith("-"));
    if (asWritten && written != null) {
      return Formula.leaf(written);
    }
    return !(tree instanceof TypeCastTree) && unit.element(tree) instanceof VariableElement variable
        ? variable(variable, value)
        : Formula.leaf(new Expression.JavaValue(value));
  }

  private Formula variable(VariableElement variable, Number value) {
    String name = variable.getSimpleName().toString();
    if (MathClasses.includes(unit.ownerOf(variable)) && Set.of("PI", "E", "TAU").contains(name)) {
      return Formula.leaf(new Expression.MathConstant(name));
    }
    Formula known = named.get(variable);
    if (known == null) {
      Tree initializer = unit.initializer(variable);
      known = initializer != null ? read(initializer) : module.constant(variable, value, this);
      named.put(variable, known);
    }
    return known;
  }

  /** A value of a narrower type, as Java widens it: a {@code float} keeps all its binary digits. */
  private static Expression exactly(Object value) {
    if (value instanceof Float single) {
      return Float.isFinite(single) && single != 0
          ? new Expression.Written(new BigDecimal(single.doubleValue()).toString())
          : new Expression.JavaValue(single.doubleValue());
    }
    return new Expression.JavaValue(
        value instanceof Character letter ? (long) letter : ((Number) value).longValue());
  }
}
