package io.numlit.core.twin.translate;

import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.TwinFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.objectweb.asm.Type;

/**
 * A part of a site's expression.
 *
 * @param operands what it takes from the stack, deepest first
 * @param size how many operators and operands it has
 */
record Term(Expression expression, List<Type> operands, int size) {
  static final Type OBJECT = Type.getType(Object.class);

  /** A value on the stack: a T if its type is {@code Object}. */
  static Term operand(Type type) {
    return new Term(new Expression.Operand(0), List.of(type), 1);
  }

  static Term constant(Expression formula) {
    return new Term(formula, List.of(), sizeOf(formula));
  }

  private static int sizeOf(Expression expression) {
    return 1 + expression.parts().stream().mapToInt(Term::sizeOf).sum();
  }

  /** What {@code root} makes of these terms, whose operands lie on the stack in this order. */
  static Term of(Function<List<Expression>, Expression> root, List<Term> parts) {
    List<Type> operands = new ArrayList<>();
    List<Expression> expressions = new ArrayList<>();
    for (Term part : parts) {
      expressions.add(renumbered(part.expression, operands.size()));
      operands.addAll(part.operands);
    }
    return new Term(
        root.apply(expressions), operands, 1 + parts.stream().mapToInt(Term::size).sum());
  }

  static Term of(Operator operator, List<Term> parts) {
    return of(operands -> new Expression.Operation(operator, operands), parts);
  }

  static Term of(TwinFunction function, List<Term> parts) {
    return of(function::of, parts);
  }

  private static Expression renumbered(Expression expression, int first) {
    List<Expression> parts = expression.parts().stream().map(p -> renumbered(p, first)).toList();
    if (expression instanceof Expression.Operand operand) {
      return new Expression.Operand(first + operand.index());
    } else if (expression instanceof Expression.Operation operation) {
      return new Expression.Operation(operation.operator(), parts);
    }
    return expression instanceof Expression.MathCall call
        ? new Expression.MathCall(call.name(), call.library(), parts)
        : expression;
  }
}
