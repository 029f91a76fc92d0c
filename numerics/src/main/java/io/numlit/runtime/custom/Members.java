package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of one class that a site may use, found without initializing the class. */
public final class Members {
  /** Holds only JDK objects, so that a JDK class never keeps numlit's class loader alive. */
  private static final ClassValue<Map<String, List<Method>>> BY_NAME = new Index();

  public final Class<?> type;
  public final Library library;

  private final CallerContext caller;
  private final Map<String, List<Method>> byName;

  public Members(Class<?> type, CallerContext caller, Library library) {
    this.type = type;
    this.caller = caller;
    this.library = library;
    this.byName = BY_NAME.get(type);
  }

  /** Returns the members of another class, as the same site sees them. */
  public Members of(Class<?> other) {
    return new Members(other, caller, library);
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Plans reading a public static field that the class itself declares. */
  public @Nullable Node staticField(String name, Class<?> kind) {
    for (Field field : type.getFields()) {
      if (field.getDeclaringClass() == type
          && field.getName().equals(name)
          && Modifier.isStatic(field.getModifiers())
          && kind.isAssignableFrom(field.getType())) {
        return Callee.of(field, caller.lookup()).call();
      }
    }
    return null;
  }

  /**
   * Plans a call of the most specific method, instance or static, that takes these types with the
   * receiver counted first. A {@code result} equal to the class also matches its erasures.
   */
  public @Nullable Node call(String name, Class<?> result, Class<?>[] types, Node... operands) {
    Method found = find(name, result, types);
    return found == null ? null : Callee.of(found, caller.lookup()).call(operands);
  }

  /** The same, when every operand is of the class. */
  public @Nullable Node call(String name, Class<?> result, Node... operands) {
    return call(name, result, Types.repeat(type, operands.length), operands);
  }

  public @Nullable Method find(String name, Class<?> result, Class<?>... types) {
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
        || (result == type && Types.hasReceiver(method) && returned.isAssignableFrom(type));
  }

  private boolean takes(Method method, Class<?>[] types) {
    int receivers = Types.hasReceiver(method) ? 1 : 0;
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
    if (Types.hasReceiver(method) != Types.hasReceiver(other)) {
      return Types.hasReceiver(method);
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
      return owner.isNestmateOf(caller.siteClass()) || Modifier.isPrivate(owner.getModifiers());
    }
    return Modifier.isPublic(modifiers)
        || !Modifier.isPublic(type.getModifiers())
        || Types.inSamePackage(owner, caller.siteClass());
  }

  private static final class Index extends ClassValue<Map<String, List<Method>>> {
    @Override
    protected Map<String, List<Method>> computeValue(Class<?> type) {
      Map<String, List<Method>> byName = new HashMap<>();
      List<Class<?>> levels = new ArrayList<>(List.of(type));
      for (int i = 0; i < levels.size(); i++) {
        Class<?> level = levels.get(i);
        for (Method method : declaredIn(level, type)) {
          if (level == type || !level.isInterface() || Types.hasReceiver(method)) {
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
