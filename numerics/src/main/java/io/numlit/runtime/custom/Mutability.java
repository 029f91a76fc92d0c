package io.numlit.runtime.custom;

import io.numlit.runtime.builtin.BuiltInTypes;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a class's fields to tell whether its values can change. When in doubt they can. */
public final class Mutability {
  private Mutability() {}

  static boolean isImmutable(Members members) {
    return members.library.isImmutable(members) || isFrozen(members.type, new HashSet<>());
  }

  private static boolean isFrozen(Class<?> type, Set<Class<?>> seen) {
    if (type.isPrimitive() || type.isEnum() || BuiltInTypes.has(type) || !seen.add(type)) {
      return true;
    }
    if (type.getClassLoader() == null) {
      return type == String.class
          || type == UUID.class
          || type == Currency.class
          || type == MathContext.class
          || (type.getPackageName().equals("java.time") && !type.isArray());
    }
    if (type.isArray() || Modifier.isAbstract(type.getModifiers())) {
      return false;
    }
    List<Field> fields = instanceFields(type);
    if (fields == null) {
      return false;
    }
    for (Field field : fields) {
      if (!Modifier.isFinal(field.getModifiers()) || !isFrozen(field.getType(), seen)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the state is doubles and flags: no size, no precision, no digits of another base. */
  public static boolean holdsOnlyDoubles(Class<?> type) {
    List<Field> fields = instanceFields(type);
    if (fields == null) {
      return false;
    }
    for (Field field : fields) {
      if (field.getType() != double.class && field.getType() != boolean.class) {
        return false;
      }
    }
    return !fields.isEmpty();
  }

  static boolean holdsOnlyPrimitives(Class<?> type) {
    List<Field> fields = instanceFields(type);
    for (Field field : fields == null ? List.<Field>of() : fields) {
      if (!field.getType().isPrimitive()) {
        return false;
      }
    }
    return fields != null;
  }

  static boolean holdsFloats(Class<?> type) {
    List<Field> fields = instanceFields(type);
    for (Field field : fields == null ? List.<Field>of() : fields) {
      if (field.getType() == float.class || field.getType() == float[].class) {
        return true;
      }
    }
    return false;
  }

  /** Returns null if the type of one is absent. */
  static @Nullable List<Field> instanceFields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    try {
      for (Class<?> level = type; level != null; level = level.getSuperclass()) {
        for (Field field : level.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            fields.add(field);
          }
        }
      }
    } catch (NoClassDefFoundError absent) {
      return null;
    }
    return fields;
  }
}
