package io.numlit.runtime.types;

import io.numlit.NumericType;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.ConverterTable;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.Factories;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Node;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Where a class's constants come from. Found without initializing the class. */
public enum ConstantSource {
  /** The class is enough. */
  CLASS,
  /** They depend on an instance, or on a NumericType. */
  INSTANCE,
  /** The class takes no literals. */
  NONE;

  public static ConstantSource of(Class<?> type, CallerContext caller) {
    if (BuiltInTypes.has(type)) {
      return CLASS;
    }
    Members members = TypeResolver.members(type, caller);
    if (typeField(members) != null) {
      return CLASS;
    }
    ConverterTable converters = DeclaredConverters.of(type, caller).table();
    if (converters.takeNumbers() || (type != Object.class && Adapters.find(type, caller) != null)) {
      return CLASS;
    }
    boolean open = type.isInterface() || type.isArray() || type == Object.class;
    if (!open && dependOnInstance(type, caller) && !Modifier.isAbstract(type.getModifiers())) {
      return INSTANCE;
    }
    return converters.exist()
            || (!open
                && (Factories.areStatic(members) || members.library.anyInstance(members) != null))
        ? CLASS
        : NONE;
  }

  public static boolean dependOnInstance(Class<?> type, CallerContext caller) {
    if (BuiltInTypes.has(type)) {
      return false;
    }
    Members members = TypeResolver.members(type, caller);
    return typeField(members) == null
        && (InstanceFormat.namesItsType(members)
            || (Factories.needInstance(members) && members.library.anyInstance(members) == null));
  }

  /** Plans reading the public static {@code TYPE} that holds the class's NumericType. */
  public static @Nullable Node typeField(Members members) {
    return members.staticField("TYPE", NumericType.class);
  }

  /** Returns the nearest supertype that takes literals, so that subclasses share one type. */
  public static Class<?> family(Class<?> type, CallerContext caller) {
    for (Class<?> level = type;
        level != null && level != Object.class;
        level = level.getSuperclass()) {
      if (of(level, caller) != NONE) {
        return level;
      }
      for (Class<?> face : level.getInterfaces()) {
        if (of(face, caller) != NONE) {
          return face;
        }
      }
    }
    return type;
  }
}
