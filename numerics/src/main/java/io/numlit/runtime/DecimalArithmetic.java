package io.numlit.runtime;

import io.numlit.Literal;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** BigDecimal, exact or with every operation rounded to a context. Literals are never rounded. */
final class DecimalArithmetic extends ExactArithmetic {
  static final String SET_PRECISION =
      "set precision in @NumericLiterals, or pass NumericType.decimal(context)";

  private final MathContext context;

  DecimalArithmetic(MathContext context) {
    super(
        BigDecimal.class,
        BigDecimal.class,
        DecimalOperators.class,
        new Node.Constant(MathContext.class, context));
    this.context = context;
  }

  /** A ratio is a division, so it rounds like one. */
  @Override
  Object from(Literal literal) {
    if (literal.text().indexOf('/') < 0) {
      return literal.toBigDecimal();
    }
    return DecimalOperators.divide(
        new BigDecimal(literal.numerator()), new BigDecimal(literal.denominator()), context);
  }

  @Override
  Object fromDouble(double value, boolean single) {
    return ShortestDecimal.of(value, single);
  }

  @Override
  Object mathConstant(String name) {
    if (context.getPrecision() == 0) {
      throw new ArithmeticException("it has no exact decimal form; " + SET_PRECISION);
    }
    return MathConstants.round(name, context);
  }

  @Override
  @Nullable Node widen(Node primitive) {
    return isIntegral(primitive) ? Node.call(DecimalArithmetic.class, "ofLong", primitive) : null;
  }

  static BigDecimal ofLong(long value) {
    return BigDecimal.valueOf(value);
  }
}
