package io.numlit.runtime;

import io.numlit.NumericType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Where a class's constants come from. Found without initializing the class. */
enum Constants {
  /** The class is enough. */
  CLASS,
  /** They depend on an instance, or on a NumericType. */
  INSTANCE,
  /** The class takes no literals. */
  NONE;

  static Constants of(Class<?> type, Scope scope) {
    if (Domain.isBuiltIn(type) || type == Duration.class || typeField(type) != null) {
      return CLASS;
    }
    Members members = new Members(type, scope);
    Converters converters = new Converters(type, scope);
    boolean open = type.isInterface() || type.isArray() || type == Object.class;
    if (converters.takeNumbers() || (type != Object.class && Adapted.find(type, scope) != null)) {
      return CLASS;
    }
    if (!open && dependOnInstance(members) && !Modifier.isAbstract(type.getModifiers())) {
      return INSTANCE;
    }
    return converters.exist()
            || (!open && (Factories.areStatic(members) || zeroField(members) != null))
        ? CLASS
        : NONE;
  }

  static boolean dependOnInstance(Members members) {
    return typeField(members.type) == null
        && (Shape.typeGetter(members) != null
            || (Factories.needInstance(members) && zeroField(members) == null));
  }

  /** Finds the public static {@code TYPE} that holds the class's NumericType. */
  static @Nullable Field typeField(Class<?> type) {
    return staticField(type, "TYPE", NumericType.class);
  }

  /** Finds {@code ZERO} in a field element made of doubles alone, where any instance will do. */
  static @Nullable Field zeroField(Members members) {
    boolean shapeless =
        Shape.fieldGetter(members) != null && Mutability.holdsOnlyDoubles(members.type);
    return shapeless ? staticField(members.type, "ZERO", members.type) : null;
  }

  private static @Nullable Field staticField(Class<?> owner, String name, Class<?> kind) {
    for (Field field : owner.getFields()) {
      if (field.getDeclaringClass() == owner
          && field.getName().equals(name)
          && Modifier.isStatic(field.getModifiers())
          && kind.isAssignableFrom(field.getType())) {
        return field;
      }
    }
    return null;
  }

  /** Returns the nearest supertype that takes literals, so that subclasses share one type. */
  static Class<?> family(Class<?> type, Scope scope) {
    for (Class<?> level = type;
        level != null && level != Object.class;
        level = level.getSuperclass()) {
      if (of(level, scope) != NONE) {
        return level;
      }
      for (Class<?> face : level.getInterfaces()) {
        if (of(face, scope) != NONE) {
          return face;
        }
      }
    }
    return type;
  }
}
