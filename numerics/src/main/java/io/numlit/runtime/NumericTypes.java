package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import io.numlit.NumericType;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.types.Census;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.Families;
import io.numlit.runtime.types.TypeResolver;
import java.math.BigDecimal;
import java.math.MathContext;

/** Implements the static methods of {@link NumericType}. Not API. */
public final class NumericTypes {
  private NumericTypes() {}

  /** See {@link NumericType#of}. */
  public static <T> NumericType<T> of(Class<T> valueClass) {
    Class<?> type = Types.wrap(valueClass);
    if (!BuiltInTypes.has(type)) {
      CallerContext caller = CallerContext.of(type);
      Census.checkUnlessCompiled(type, caller);
      Node declared = TypeResolver.declaredBy(TypeResolver.members(type, caller), caller);
      if (declared != null) {
        return cast((NumericType<?>) declared.value());
      }
      if (ConstantSource.of(type, caller) == ConstantSource.INSTANCE) {
        throw new IllegalArgumentException(
            "the constants of "
                + Messages.name(type)
                + " depend on an instance; use NumericType.ofValue");
      }
      requireLiterals(type, caller);
    }
    return cast(new StandardType<>(type, null, null));
  }

  /** See {@link NumericType#decimal}. */
  public static NumericType<BigDecimal> decimal(MathContext context) {
    return new StandardType<>(BigDecimal.class, requireNonNull(context, "context"), null);
  }

  /** See {@link NumericType#ofValue}. */
  public static <T> NumericType<T> ofValue(T value) {
    CallerContext caller = CallerContext.of(requireNonNull(value, "value").getClass());
    Census.checkUnlessCompiled(value.getClass(), caller);
    Class<?> type = Families.of(value.getClass(), caller);
    boolean hasPrecision =
        type.isInstance(value) && InstanceFormat.hasPrecision(TypeResolver.members(type, caller));
    if (ConstantSource.of(type, caller) != ConstantSource.INSTANCE && !hasPrecision) {
      return cast(of(type));
    }
    Node declared = TypeResolver.declaredBy(value, TypeResolver.members(type, caller));
    return cast(
        declared != null
            ? (NumericType<?>) declared.value()
            : new StandardType<>(type, null, value));
  }

  private static void requireLiterals(Class<?> type, CallerContext caller) {
    if (ConstantSource.of(type, caller) == ConstantSource.NONE) {
      throw new IllegalArgumentException(Messages.takesNoLiterals(type));
    }
  }

  @SuppressWarnings("unchecked") // Each caller found the type by T's own class.
  private static <T> NumericType<T> cast(NumericType<?> type) {
    return (NumericType<T>) type;
  }
}
