package io.numlit.runtime.plan;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.decimal.DecimalOperators;
import io.numlit.runtime.ops.Boxing;
import io.numlit.runtime.ops.FloatingOperators;
import io.numlit.runtime.ops.IntegerOperators;
import io.numlit.runtime.ops.Operands;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Lets the interpreter call the commonest helpers without reflection. Since JDK 18 reflection
 * builds method handles, and for a short program that takes longer than all the rest of its
 * linking.
 */
final class DirectCalls {
  /** The answer for a callee that is left to reflection. */
  private static final Object NOT_HERE = new Object();

  private DirectCalls() {}

  @SuppressWarnings("ReferenceEquality") // The marker is one object.
  static boolean isAnswer(@Nullable Object result) {
    return result != NOT_HERE;
  }

  /** Calls a static helper of numlit, if it is one of those below. */
  static @Nullable Object invoke(Callee callee, @Nullable Object[] arguments) {
    Class<?> result = callee.declared.returnType();
    if (callee.owner == Boxing.class) {
      return boxing(callee.name, arguments);
    } else if (result == Object.class && callee.owner == Operands.class) {
      return operands(callee.name, arguments);
    } else if (arguments.length < 2) {
      return NOT_HERE;
    } else if (result == double.class && callee.owner == FloatingOperators.class) {
      return doubles(
          callee.name, number(arguments[0]).doubleValue(), number(arguments[1]).doubleValue());
    } else if (result == long.class
        && arguments.length == 3
        && callee.owner == IntegerOperators.class) {
      return integers(
          callee.name,
          number(arguments[0]).longValue(),
          number(arguments[1]).longValue(),
          number(arguments[2]).intValue());
    } else if (arguments.length == 3
        && arguments[1] instanceof BigDecimal second
        && callee.owner == DecimalOperators.class) {
      return decimals(
          callee.name,
          (BigDecimal) requireNonNull(arguments[0]),
          second,
          (MathContext) requireNonNull(arguments[2]));
    }
    return NOT_HERE;
  }

  private static Object boxing(String name, @Nullable Object[] arguments) {
    return switch (name) {
      case "unboxDouble" -> Boxing.unboxDouble(arguments[0], text(arguments[1]));
      case "unboxInteger" ->
          Boxing.unboxInteger(arguments[0], number(arguments[1]).intValue(), text(arguments[2]));
      case "boxDouble" -> Boxing.boxDouble(number(arguments[0]).doubleValue());
      case "boxInteger" ->
          Boxing.boxInteger(number(arguments[0]).longValue(), number(arguments[1]).intValue());
      default -> NOT_HERE;
    };
  }

  private static @Nullable Object operands(String name, @Nullable Object[] arguments) {
    return switch (name) {
      case "require" ->
          Operands.require(
              arguments[0], (Class<?>) requireNonNull(arguments[1]), text(arguments[2]));
      case "elementOrClass" -> Operands.elementOrClass(arguments[0]);
      default -> NOT_HERE;
    };
  }

  private static Object doubles(String name, double a, double b) {
    return switch (name) {
      case "add" -> FloatingOperators.add(a, b);
      case "subtract" -> FloatingOperators.subtract(a, b);
      case "multiply" -> FloatingOperators.multiply(a, b);
      case "divide" -> FloatingOperators.divide(a, b);
      default -> NOT_HERE;
    };
  }

  private static Object integers(String name, long a, long b, int bits) {
    return switch (name) {
      case "add" -> IntegerOperators.add(a, b, bits);
      case "subtract" -> IntegerOperators.subtract(a, b, bits);
      case "multiply" -> IntegerOperators.multiply(a, b, bits);
      case "divide" -> IntegerOperators.divide(a, b, bits);
      default -> NOT_HERE;
    };
  }

  private static Object decimals(String name, BigDecimal a, BigDecimal b, MathContext context) {
    return switch (name) {
      case "add" -> DecimalOperators.add(a, b, context);
      case "subtract" -> DecimalOperators.subtract(a, b, context);
      case "multiply" -> DecimalOperators.multiply(a, b, context);
      case "divide" -> DecimalOperators.divide(a, b, context);
      default -> NOT_HERE;
    };
  }

  private static Number number(@Nullable Object argument) {
    return argument instanceof Character letter
        ? Integer.valueOf(letter)
        : (Number) requireNonNull(argument);
  }

  private static String text(@Nullable Object argument) {
    return (String) requireNonNull(argument);
  }
}
