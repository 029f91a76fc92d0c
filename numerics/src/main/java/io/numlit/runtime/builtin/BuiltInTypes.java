package io.numlit.runtime.builtin;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.convert.Conversion;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The table of the types that numlit knows by heart. */
public final class BuiltInTypes {
  private BuiltInTypes() {}

  /** Each row goes through a factory, so that only the class of the type in use is loaded. */
  private static @Nullable Arithmetic row(String simpleName, MathContext context) {
    return switch (simpleName) {
      case "Double" -> FloatingArithmetic.of(Double.class, double.class);
      case "Float" -> FloatingArithmetic.of(Float.class, float.class);
      case "Long" -> IntegerArithmetic.of(Long.class, Long.SIZE);
      case "Integer" -> IntegerArithmetic.of(Integer.class, Integer.SIZE);
      case "Short" -> IntegerArithmetic.of(Short.class, Short.SIZE);
      case "Byte" -> IntegerArithmetic.of(Byte.class, Byte.SIZE);
      case "BigInteger" -> BigIntegerArithmetic.of();
      case "BigDecimal" -> DecimalArithmetic.of(context);
      case "Duration" -> DurationArithmetic.of();
      default -> null;
    };
  }

  /** Returns null for a type that is not built in. */
  public static @Nullable Arithmetic of(Class<?> type, MathContext context) {
    Arithmetic row = type.getClassLoader() == null ? row(type.getSimpleName(), context) : null;
    return row != null && row.type == type ? row : null;
  }

  public static boolean has(Class<?> type) {
    return of(type, MathContext.UNLIMITED) != null;
  }

  /** Returns the built-in class with this simple name. */
  public static @Nullable Class<?> named(String simpleName) {
    Arithmetic row = row(simpleName, MathContext.UNLIMITED);
    return row == null ? null : row.type;
  }

  /** Returns the conversion of a built-in type. */
  public static Conversion conversionOf(Class<?> type, MathContext context) {
    return requireNonNull(of(type, context)).conversion();
  }
}
