package io.numlit.runtime.types;

import io.numlit.NumericType;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.Factories;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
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
    if (BuiltInTypes.has(type) || isDeclared(type, caller)) {
      return CLASS;
    }
    Members members = TypeResolver.members(type, caller);
    boolean open = type.isInterface() || type.isArray() || type == Object.class;
    if (!open && needInstance(members) && !Modifier.isAbstract(type.getModifiers())) {
      return INSTANCE;
    }
    boolean hasFactories =
        Factories.areStatic(members)
            || Factories.areConstructors(members)
            || members.library.anyInstance(members) != null;
    return DeclaredConverters.of(type, caller).table().exist() || (!open && hasFactories)
        ? CLASS
        : NONE;
  }

  /** Whether a site of such a class makes that class's constants, even beside a subclass. */
  public boolean decidesForSubclasses(boolean mixed) {
    return this == CLASS || (this == INSTANCE && mixed);
  }

  /** Whether a user has said how plain numbers become values of this very class. */
  static boolean isDeclared(Class<?> type, CallerContext caller) {
    return typeField(TypeResolver.members(type, caller)) != null
        || DeclaredConverters.of(type, caller).table().takeNumbers()
        || (type != Object.class && Adapters.exists(type, caller));
  }

  /** Whether a supertype takes literals other than by its constructors. */
  static boolean isInherited(Class<?> type, CallerContext caller) {
    for (Class<?> level : Types.withSupertypes(type)) {
      if (level != type && of(level, caller) != NONE) {
        Members members = TypeResolver.members(level, caller);
        if (!Factories.areConstructors(members) && !InstanceFormat.hasPrecision(members)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an instance, where there is one, decides the format or the precision of constants. */
  public static boolean dependOnInstance(Class<?> type, CallerContext caller) {
    if (BuiltInTypes.has(type)) {
      return false;
    }
    Members members = TypeResolver.members(type, caller);
    return typeField(members) == null
        && (needInstance(members) || InstanceFormat.hasPrecision(members));
  }

  private static boolean needInstance(Members members) {
    return InstanceFormat.namesItsType(members)
        || (Factories.needInstance(members) && members.library.anyInstance(members) == null);
  }

  /** Plans reading the public static {@code TYPE} that holds the class's NumericType. */
  static @Nullable Node typeField(Members members) {
    return members.staticField("TYPE", NumericType.class);
  }
}
