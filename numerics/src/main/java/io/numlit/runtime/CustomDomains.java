package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.NumericType;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Domain} of a type that is not built in. */
final class CustomDomains {
  private CustomDomains() {}

  static Domain ofClass(Class<?> type, Scope scope) {
    Members members = new Members(type, scope);
    Object zero = read(Constants.zeroField(members), scope);
    return new Domain(
        new CustomArithmetic(members, scope, declaredBy(type, scope), zero), null, null);
  }

  static Domain ofValue(Class<?> type, Object value, Scope scope) {
    Members members = new Members(type, scope);
    if (!Constants.dependOnInstance(members)) {
      return ofClass(type, scope);
    }
    NumericType<?> declared = declaredBy(value, members);
    if (declared == null) {
      declared = Adapted.find(type, scope);
    }
    return new Domain(new CustomArithmetic(members, scope, declared, value), null, value);
  }

  static Domain ofType(NumericType<?> declared, Scope scope) {
    Members members = new Members(declared.valueClass(), scope);
    Object sample =
        Shape.typeGetter(members) != null && Constants.dependOnInstance(members)
            ? declared.zero()
            : null;
    return new Domain(new CustomArithmetic(members, scope, declared, sample), null, sample);
  }

  /** Returns the NumericType that the class names, or its adapter. */
  static @Nullable NumericType<?> declaredBy(Class<?> type, Scope scope) {
    if (type == Duration.class) {
      return new DurationUnits();
    }
    NumericType<?> named = describing(type, read(Constants.typeField(type), scope));
    return named != null ? named : Adapted.find(type, scope);
  }

  /** Returns the NumericType that the value names. */
  static @Nullable NumericType<?> declaredBy(Object value, Members members) {
    Method getter = Shape.typeGetter(members);
    return getter == null ? null : describing(members.type, members.routine(getter).invoke(value));
  }

  /** A standard type would only lead back to the class's own factories. */
  private static @Nullable NumericType<?> describing(Class<?> type, @Nullable Object candidate) {
    return candidate instanceof NumericType<?> named
            && !(named instanceof StandardType<?>)
            && named.valueClass() == type
        ? named
        : null;
  }

  private static @Nullable Object read(@Nullable Field field, Scope scope) {
    if (field == null) {
      return null;
    }
    try {
      Lookup caller = scope.lookup();
      return field.trySetAccessible() || caller == null
          ? field.get(null)
          : new Routine(caller.unreflectGetter(field)).invoke();
    } catch (IllegalAccessException e) {
      throw new LiteralException(field + " is not accessible; export its package", e);
    }
  }
}
