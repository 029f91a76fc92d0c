package io.numlit.runtime.plan;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Questions about classes and their members that every layer asks. */
public final class Types {
  private Types() {}

  /** Returns the wrapper of a primitive type, and any other class as it is. */
  public static Class<?> wrap(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  public static Class<?>[] repeat(Class<?> type, int times) {
    Class<?>[] types = new Class<?>[times];
    Arrays.fill(types, type);
    return types;
  }

  /** Whether a primitive type holds whole numbers only. */
  public static boolean isIntegral(Class<?> primitive) {
    return primitive != double.class && primitive != float.class;
  }

  public static boolean hasReceiver(Executable member) {
    return member instanceof Method && !Modifier.isStatic(member.getModifiers());
  }

  /** Returns the class and its supertypes but Object, the nearest first. */
  public static List<Class<?>> withSupertypes(Class<?> type) {
    List<Class<?>> levels = new ArrayList<>(List.of(type));
    for (int i = 0; i < levels.size(); i++) {
      Class<?> level = levels.get(i);
      List<Class<?>> above = new ArrayList<>(List.of(level.getInterfaces()));
      if (level.getSuperclass() != null && level.getSuperclass() != Object.class) {
        above.add(0, level.getSuperclass());
      }
      above.removeAll(levels);
      levels.addAll(above);
    }
    return levels;
  }

  public static boolean inSamePackage(Class<?> a, Class<?> b) {
    return a.getClassLoader() == b.getClassLoader()
        && a.getPackageName().equals(b.getPackageName());
  }

  /** Whether {@code type} stays loaded for as long as {@code holder} does, whatever it holds. */
  public static boolean outlives(Class<?> type, Class<?> holder) {
    ClassLoader wanted = type.getClassLoader();
    for (ClassLoader loader = holder.getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader == wanted) {
        return !type.isHidden();
      }
    }
    return wanted == null || wanted == Types.class.getClassLoader();
  }

  /** Whether a class that numlit generates in its own module may name this type. */
  static boolean isNameable(Class<?> type) {
    if (type.isArray() || type.isPrimitive()) {
      return type.isPrimitive() || isNameable(type.getComponentType());
    }
    Module module = type.getModule();
    return Modifier.isPublic(type.getModifiers())
        && !type.isHidden()
        && (module == Types.class.getModule()
            || (module == Object.class.getModule() && module.isExported(type.getPackageName())));
  }
}
