package io.numlit.runtime.custom;

import io.numlit.runtime.plan.Types;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides, after generics, whether the types that a method declares fit one class. */
public final class GenericFit {
  /** How far a declared result is known to be of the class. */
  enum Result {
    CERTAIN,
    /** It is declared as a supertype, so each result must be checked. */
    POSSIBLE,
    /** It is another class, or has other type arguments, such as another unit. */
    OTHER
  }

  private final Class<?> type;

  /** What the type variables of the supertypes stand for. */
  private final Map<Type, Type> bindings = new HashMap<>();

  public GenericFit(Class<?> type) {
    this.type = type;
    bind(type);
  }

  private void bind(Class<?> level) {
    List<Type> above = new ArrayList<>(List.of(level.getGenericInterfaces()));
    above.add(level.getGenericSuperclass());
    for (Type supertype : above) {
      if (supertype instanceof ParameterizedType given) {
        Type[] variables = ((Class<?>) given.getRawType()).getTypeParameters();
        for (int i = 0; i < variables.length; i++) {
          bindings.put(variables[i], given.getActualTypeArguments()[i]);
        }
      }
      Class<?> raw = erasure(supertype);
      if (raw != null) {
        bind(raw);
      }
    }
  }

  /** Returns the class that a supertype's first type variable stands for; null if that is open. */
  public @Nullable Class<?> argumentOf(Class<?> supertype) {
    // A shrinker may have dropped the generic signatures.
    Type[] variables = supertype.getTypeParameters();
    return variables.length == 0 ? null : erasure(resolve(variables[0]));
  }

  Result ofResult(Method method) {
    Type declared = resolve(method.getGenericReturnType());
    Class<?> raw = erasure(declared);
    raw = raw != null ? raw : method.getReturnType();
    if (Types.hasReceiver(method) && !hasSameArguments(declared, false)) {
      return Result.OTHER;
    }
    return type.isAssignableFrom(raw)
        ? Result.CERTAIN
        : raw.isAssignableFrom(type) ? Result.POSSIBLE : Result.OTHER;
  }

  /** Whether a value of the class can be passed for this parameter. */
  boolean accepts(Type parameter) {
    Type declared = resolve(parameter);
    Class<?> raw = erasure(declared);
    return raw == null || (raw.isAssignableFrom(type) && hasSameArguments(declared, true));
  }

  /** Compares the arguments of a supertype with those that the class itself gives it. */
  private boolean hasSameArguments(Type declared, boolean asParameter) {
    if (!(declared instanceof ParameterizedType given)
        || !((Class<?>) given.getRawType()).isAssignableFrom(type)) {
      return true;
    }
    Type[] variables = ((Class<?>) given.getRawType()).getTypeParameters();
    for (int i = 0; i < variables.length; i++) {
      Type argument = resolve(given.getActualTypeArguments()[i]);
      Type own = resolve(variables[i]);
      boolean open =
          argument instanceof WildcardType
              || (argument instanceof TypeVariable<?> variable
                  && variable.getGenericDeclaration() instanceof Method);
      boolean same =
          erasure(own) != null ? erasure(own) == erasure(argument) : own.equals(argument);
      if (!same && !(asParameter && open)) {
        return false;
      }
    }
    return true;
  }

  private Type resolve(Type declared) {
    Type bound = bindings.get(declared);
    return bound == null ? declared : resolve(bound);
  }

  private static @Nullable Class<?> erasure(@Nullable Type declared) {
    if (declared instanceof ParameterizedType given) {
      return (Class<?>) given.getRawType();
    }
    return declared instanceof Class<?> raw ? raw : null;
  }
}
