package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import io.numlit.NumericType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;

/** Implements the static methods of {@link NumericType}. Not API. */
public final class NumericTypes {
  private NumericTypes() {}

  /** See {@link NumericType#of}. */
  public static <T> NumericType<T> of(Class<T> valueClass) {
    Class<?> type = Members.wrap(valueClass);
    if (!Domain.isBuiltIn(type) && type != Duration.class) {
      Scope scope = Scope.of(type);
      NumericType<?> declared = CustomDomains.declaredBy(type, scope);
      if (declared != null) {
        return cast(declared);
      }
      if (Constants.of(type, scope) == Constants.INSTANCE) {
        throw new IllegalArgumentException(
            "the constants of "
                + Messages.name(type)
                + " depend on an instance; use NumericType.ofValue");
      }
      requireLiterals(type, scope);
    }
    return cast(new StandardType<>(type, null, null));
  }

  /** See {@link NumericType#decimal}. */
  public static NumericType<BigDecimal> decimal(MathContext context) {
    return new StandardType<>(BigDecimal.class, requireNonNull(context, "context"), null);
  }

  /** See {@link NumericType#ofValue}. */
  public static <T> NumericType<T> ofValue(T value) {
    Scope scope = Scope.of(requireNonNull(value, "value").getClass());
    Class<?> type = Constants.family(value.getClass(), scope);
    if (Constants.of(type, scope) != Constants.INSTANCE) {
      return cast(of(type));
    }
    NumericType<?> declared = CustomDomains.declaredBy(value, new Members(type, scope));
    return cast(declared != null ? declared : new StandardType<>(type, null, value));
  }

  private static void requireLiterals(Class<?> type, Scope scope) {
    if (Constants.of(type, scope) == Constants.NONE) {
      throw new IllegalArgumentException(Messages.takesNoLiterals(type));
    }
  }

  @SuppressWarnings("unchecked") // Each caller found the type by T's own class.
  private static <T> NumericType<T> cast(NumericType<?> type) {
    return (NumericType<T>) type;
  }
}
