package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A whole power in a custom type: by its own method, else by repeated squaring. */
final class Power {
  private final CustomArithmetic arithmetic;
  private final @Nullable Node own;
  private final @Nullable Node multiply;

  /** Set for a fraction, whose size may have no bound of its own. */
  private final @Nullable RatioParts parts;

  private Power(CustomArithmetic arithmetic, @Nullable Node own, boolean checked) {
    this.arithmetic = arithmetic;
    this.own = own;
    this.multiply = arithmetic.apply("multiply", checked, Node.argument(0), Node.argument(1));
    this.parts = RatioParts.of(arithmetic.members);
  }

  /** {@code own} is the type's method on arguments 0 and 1, if it has one. */
  static @Nullable Node plan(
      CustomArithmetic arithmetic, @Nullable Node own, boolean checked, Node base, Node exponent) {
    Power power = new Power(arithmetic, own, checked);
    if (own != null && power.parts == null) {
      return arithmetic.counted("pow", base, exponent);
    }
    return own == null && power.multiply == null
        ? null
        : Node.callOn(power, "raise", base, exponent);
  }

  Object raise(Object base, long exponent) {
    if (parts != null) {
      parts.checkPower(base, exponent);
    }
    if (own != null) {
      return own.value(base, exponent);
    }
    if (exponent <= 0) {
      return exponent == 0
          ? arithmetic.fromLong(1)
          : reciprocal(raise(base, Math.negateExact(exponent)));
    }
    Node times = requireNonNull(multiply);
    Object result = base;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = times.value(result, result);
      if ((exponent & bit) != 0) {
        result = times.value(result, base);
      }
    }
    return result;
  }

  private Object reciprocal(Object value) {
    Node divide = arithmetic.apply("divide", false, Node.argument(0), Node.argument(1));
    if (divide == null
        || Comparison.same(
            arithmetic,
            divide.value(arithmetic.fromLong(1), arithmetic.fromLong(2)),
            arithmetic.fromLong(0))) {
      throw new ArithmeticException("the exponent is negative, and the type holds no fractions");
    }
    return divide.value(arithmetic.fromLong(1), value);
  }
}
