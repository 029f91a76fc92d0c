package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of one class that a site may use, found without initializing the class. */
final class Members {
  /** Holds only JDK objects, so that a JDK class never keeps numlit's class loader alive. */
  private static final ClassValue<Map<String, List<Method>>> BY_NAME = new Index();

  final Class<?> type;
  private final Scope scope;
  private final Map<String, List<Method>> byName;

  Members(Class<?> type, Scope scope) {
    this.type = type;
    this.scope = scope;
    this.byName = BY_NAME.get(type);
  }

  Routine routine(Executable member) {
    return new Routine(member, scope.lookup());
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Finds an instance method without parameters; a null {@code result} stands for any. */
  @Nullable Method getter(String name, @Nullable Class<?> result) {
    for (Method method : byName.getOrDefault(name, List.of())) {
      if (method.getParameterCount() == 0
          && Routine.hasReceiver(method)
          && (result == null || result.isAssignableFrom(method.getReturnType()))
          && isVisible(method)) {
        return method;
      }
    }
    return null;
  }

  /**
   * Plans a call of the most specific method, instance or static, that takes these types with the
   * receiver counted first. A {@code result} equal to the class also matches its erasures.
   */
  @Nullable Node call(String name, Class<?> result, Class<?>[] types, Node... operands) {
    Method found = find(name, result, types);
    return found == null ? null : new Node.Call(routine(found), operands);
  }

  /** The same, when every operand is of the class. */
  @Nullable Node call(String name, Class<?> result, Node... operands) {
    return call(name, result, Arithmetic.repeat(type, operands.length), operands);
  }

  @Nullable Method find(String name, Class<?> result, Class<?>... types) {
    Method best = null;
    for (Method method : byName.getOrDefault(name, List.of())) {
      if (gives(method, result)
          && takes(method, types)
          && isVisible(method)
          && (best == null || isBetter(method, best))) {
        best = method;
      }
    }
    return best;
  }

  private boolean gives(Method method, Class<?> result) {
    Class<?> returned = method.getReturnType();
    return result.isAssignableFrom(returned)
        || (result == type && Routine.hasReceiver(method) && returned.isAssignableFrom(type));
  }

  private boolean takes(Method method, Class<?>[] types) {
    int receivers = Routine.hasReceiver(method) ? 1 : 0;
    if (method.getParameterCount() + receivers != types.length
        || (receivers == 1 && types[0] != type)) {
      return false;
    }
    Class<?>[] parameters = method.getParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      Class<?> given = types[i + receivers];
      if (given == type ? !parameters[i].isAssignableFrom(type) : parameters[i] != given) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBetter(Method method, Method other) {
    if (Routine.hasReceiver(method) != Routine.hasReceiver(other)) {
      return Routine.hasReceiver(method);
    }
    Class<?>[] parameters = method.getParameterTypes();
    Class<?>[] others = other.getParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i] != others[i]) {
        return others[i].isAssignableFrom(parameters[i]);
      }
    }
    return method.getReturnType() != other.getReturnType()
        && other.getReturnType().isAssignableFrom(method.getReturnType());
  }

  /** A class that is not public has no interface to tell from its internals. */
  private boolean isVisible(Method method) {
    int modifiers = method.getModifiers();
    Class<?> owner = method.getDeclaringClass();
    if (Modifier.isPrivate(modifiers)) {
      return owner.isNestmateOf(scope.caller()) || Modifier.isPrivate(owner.getModifiers());
    }
    return Modifier.isPublic(modifiers)
        || !Modifier.isPublic(type.getModifiers())
        || inSamePackage(owner, scope.caller());
  }

  static boolean inSamePackage(Class<?> a, Class<?> b) {
    return a.getClassLoader() == b.getClassLoader()
        && a.getPackageName().equals(b.getPackageName());
  }

  static Class<?> result(Executable member) {
    return member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
  }

  static Class<?> wrap(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  private static final class Index extends ClassValue<Map<String, List<Method>>> {
    @Override
    protected Map<String, List<Method>> computeValue(Class<?> type) {
      Map<String, List<Method>> byName = new HashMap<>();
      List<Class<?>> levels = new ArrayList<>(List.of(type));
      for (int i = 0; i < levels.size(); i++) {
        Class<?> level = levels.get(i);
        for (Method method : declaredIn(level, type)) {
          if (level == type || !level.isInterface() || Routine.hasReceiver(method)) {
            byName.putIfAbsent(method.getName(), new ArrayList<>());
            requireNonNull(byName.get(method.getName())).add(method);
          }
        }
        List<Class<?>> above = new ArrayList<>(List.of(level.getInterfaces()));
        if (level.getSuperclass() != null && level.getSuperclass() != Object.class) {
          above.add(0, level.getSuperclass());
        }
        above.removeAll(levels);
        levels.addAll(above);
      }
      return byName;
    }

    /** A supertype may mention an optional dependency that is absent, as Tuweni's Bytes does. */
    private static Method[] declaredIn(Class<?> level, Class<?> type) {
      try {
        return level.getDeclaredMethods();
      } catch (NoClassDefFoundError e) {
        if (level == type) {
          throw e;
        }
        return new Method[0];
      }
    }
  }
}
