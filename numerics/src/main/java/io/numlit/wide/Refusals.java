package io.numlit.wide;

import static io.numlit.text.ParseErrors.abbreviate;

import io.numlit.wide.kernel.Decimal;
import io.numlit.wide.kernel.Limbs;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Words the messages for values that a type does not have. None prints a huge number. */
final class Refusals {
  private static final int SHOWN_BITS = 1100;

  private Refusals() {}

  static String outOfRange(Object value, IntType<?> type) {
    return value + " does not fit " + type + " (" + range(type) + ")";
  }

  static ArithmeticException notWhole(Object value, IntType<?> type) {
    return new ArithmeticException(outOfRange(value, type) + ": it is not a whole number");
  }

  /** Returns the exception for {@code left operator right} being out of range. */
  static ArithmeticException overflow(FixedInt<?> left, String operator, Object right) {
    return left.type()
        .refusal(describe(left) + " " + operator + " " + abbreviate(right.toString()));
  }

  /** Returns the exception for {@code function(arguments)} being out of range. */
  static ArithmeticException overflow(String function, FixedInt<?>... arguments) {
    StringBuilder call = new StringBuilder(function);
    for (int i = 0; i < arguments.length; i++) {
      call.append(i == 0 ? "(" : ", ").append(describe(arguments[i]));
    }
    return arguments[0].type().refusal(call.append(')'));
  }

  /** Returns the exception for a quotient that {@code RoundingMode.UNNECESSARY} may not round. */
  static ArithmeticException needsRounding(String dividend, FixedInt<?> divisor) {
    return new ArithmeticException(
        dividend
            + " / "
            + describe(divisor)
            + " leaves a remainder, and the rounding mode is UNNECESSARY");
  }

  private static String range(IntType<?> type) {
    if (type.bits() <= Long.SIZE) {
      return type.min() + ".." + type.max();
    }
    int top = type.bits() - 1;
    return type.isSigned() ? "-2^" + top + "..2^" + top + "-1" : "0..2^" + type.bits() + "-1";
  }

  static String describe(FixedInt<?> value) {
    return abbreviate(value.toString());
  }

  static String describe(BigInteger value) {
    return value.bitLength() > SHOWN_BITS
        ? ofLength(value.signum() < 0, value.bitLength())
        : abbreviate(value.toString());
  }

  static String describe(BigDecimal value) {
    return value.unscaledValue().bitLength() > SHOWN_BITS
        ? "a decimal of more than 300 digits"
        : abbreviate(value.toString());
  }

  static String describe(long[] limbs, boolean negative) {
    long fill = negative ? -1 : 0;
    int length = limbs.length;
    while (length > 0 && limbs[length - 1] == fill) {
      length--;
    }
    if (length > Limbs.countFor(SHOWN_BITS)) {
      return ofLength(negative, 64L * length - Long.numberOfLeadingZeros(limbs[length - 1] ^ fill));
    }
    long[] magnitude = Limbs.negateIf(negative, Limbs.resize(limbs, length + 1, fill));
    return abbreviate(Decimal.print(negative, magnitude));
  }

  private static String ofLength(boolean negative, long bitLength) {
    return (negative ? "a negative" : "a") + " number of " + bitLength + " bits";
  }
}
