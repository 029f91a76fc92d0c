package io.numlit.runtime.builtin;

import io.numlit.Literal;
import io.numlit.runtime.decimal.DecimalOperators;
import io.numlit.runtime.decimal.DecimalRounding;
import io.numlit.runtime.ops.MathConstants;
import io.numlit.runtime.ops.ShortestDecimal;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** BigDecimal, exact or with every operation rounded to a context. Literals are never rounded. */
final class DecimalArithmetic extends BuiltInArithmetic {
  private final MathContext context;

  private DecimalArithmetic(MathContext context) {
    super(
        BigDecimal.class,
        BigDecimal.class,
        DecimalOperators.class,
        Node.constant(MathContext.class, context));
    this.context = context;
  }

  static Arithmetic of(MathContext context) {
    return new DecimalArithmetic(context);
  }

  /** A ratio is a division, so it rounds like one. */
  @Override
  public Object from(Literal literal) {
    if (literal.text().indexOf('/') < 0) {
      return literal.toBigDecimal();
    }
    return DecimalOperators.divide(
        new BigDecimal(literal.numerator()), new BigDecimal(literal.denominator()), context);
  }

  @Override
  public Object fromDouble(double value, boolean single) {
    return ShortestDecimal.of(value, single);
  }

  @Override
  public Object mathConstant(String name) {
    if (context.getPrecision() == 0) {
      throw new ArithmeticException(
          "it has no exact decimal form; " + DecimalRounding.SET_PRECISION);
    }
    return MathConstants.round(name, context);
  }

  @Override
  public @Nullable Node widen(Node primitive) {
    return Types.isIntegral(primitive.type)
        ? Callee.method(BigDecimal.class, "valueOf", long.class).call(primitive)
        : null;
  }
}
