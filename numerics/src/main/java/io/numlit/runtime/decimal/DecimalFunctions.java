package io.numlit.runtime.decimal;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The service that numlit-decimal-math provides. Not API.
 *
 * <p>Each method gives the true value, rounded once to the context, or throws {@link
 * ArithmeticException}. A context of precision 0 allows exact results only.
 */
public interface DecimalFunctions {
  /** The functions of one argument, named as in {@link Math}. */
  enum Unary {
    EXP,
    EXPM1,
    LOG,
    LOG10,
    LOG1P,
    CBRT,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH
  }

  BigDecimal apply(Unary function, BigDecimal x, MathContext context);

  BigDecimal atan2(BigDecimal y, BigDecimal x, MathContext context);

  /** The exponent must not be whole: whole powers need no service. */
  BigDecimal fractionalPower(BigDecimal base, BigDecimal exponent, MathContext context);
}
