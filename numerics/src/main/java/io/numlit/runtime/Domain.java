package io.numlit.runtime;

import io.numlit.NumericType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A site's {@code T}, once it is known.
 *
 * @param arithmetic its constants and operators
 * @param override a user's NumericType, which makes the constants of a built-in class
 * @param sample a value whose shape every operand must have, if values of the class have one
 */
record Domain(Arithmetic arithmetic, @Nullable NumericType<?> override, @Nullable Object sample) {
  static boolean isBuiltIn(Class<?> type) {
    return type == Double.class
        || type == Float.class
        || type == BigDecimal.class
        || type == BigInteger.class
        || bitsOf(type) > 0;
  }

  private static int bitsOf(Class<?> type) {
    return type == Long.class
        ? Long.SIZE
        : type == Integer.class
            ? Integer.SIZE
            : type == Short.class ? Short.SIZE : type == Byte.class ? Byte.SIZE : 0;
  }

  static Domain ofClass(Class<?> type, Scope scope) {
    return isBuiltIn(type)
        ? new Domain(builtIn(type, scope.context()), null, null)
        : CustomDomains.ofClass(type, scope);
  }

  /** {@code type} is the value's class or a supertype. */
  static Domain ofValue(Class<?> type, Object value, Scope scope) {
    return isBuiltIn(type) ? ofClass(type, scope) : CustomDomains.ofValue(type, value, scope);
  }

  static Domain ofType(NumericType<?> numericType, Scope scope) {
    Class<?> type = Members.wrap(numericType.valueClass());
    if (numericType instanceof StandardType<?> standard) {
      return standard.domain(scope);
    }
    return isBuiltIn(type)
        ? new Domain(builtIn(type, scope.context()), numericType, null)
        : CustomDomains.ofType(numericType, scope);
  }

  private static Arithmetic builtIn(Class<?> type, MathContext context) {
    if (type == Double.class || type == Float.class) {
      return FloatingArithmetic.of(type);
    }
    return ExactArithmetic.of(type, bitsOf(type), context);
  }

  Class<?> type() {
    return arithmetic.type;
  }
}
