package io.numlit.runtime.twin;

import io.numlit.LiteralException;
import io.numlit.runtime.site.Messages;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that a twin belongs to the method that its receiver really has. A method is given as
 * the name of its twin and then its own descriptor, such as {@code area$double$T(D)D}.
 */
public final class Receivers extends ClassValue<Set<String>> {
  /** For each class, the methods that have passed. */
  private static final Receivers PASSED = new Receivers();

  private Receivers() {}

  @Override
  protected Set<String> computeValue(Class<?> type) {
    return ConcurrentHashMap.newKeySet();
  }

  /** Throws if the class has the method from a class that has no twin of it. */
  public static void check(Class<?> type, String method) {
    Set<String> passed = PASSED.get(type);
    if (!passed.contains(method)) {
      Method plain = selected(type, method);
      if (plain == null || !hasTwin(plain, method.substring(0, method.indexOf('(')))) {
        throw missing(plain == null ? type : plain.getDeclaringClass(), method);
      }
      passed.add(method);
    }
  }

  /** Returns the exception for a class that overrides the method and has no twin of it. */
  public static LiteralException missing(Class<?> type, String method) {
    return Messages.at(
        type.getName(),
        "it overrides the @AnyNumber method "
            + plainName(method)
            + " but has no twin of it, so a call in T would miss its formula; mark its "
            + plainName(method)
            + " with the same annotation (a lambda must become a class), and build it with numlit",
        null);
  }

  private static String plainName(String method) {
    int kindEnd = method.lastIndexOf('$', method.indexOf('('));
    return method.substring(0, method.lastIndexOf('$', kindEnd - 1));
  }

  private static @Nullable Method selected(Class<?> type, String method) {
    Method bridge = null;
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      Method found = find(level.getDeclaredMethods(), method);
      if (found != null && !onlyMakesPublic(found)) {
        return found;
      }
      bridge = bridge != null ? bridge : found;
    }
    return bridge != null ? bridge : find(type.getMethods(), method);
  }

  private static @Nullable Method find(Method[] methods, String method) {
    String name = plainName(method);
    for (Method candidate : methods) {
      if (candidate.getName().equals(name)
          && (candidate.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
          && method.endsWith(
              MethodType.methodType(candidate.getReturnType(), candidate.getParameterTypes())
                  .descriptorString())) {
        return candidate;
      }
    }
    return null;
  }

  /** A public class gets a bridge to each public method of a superclass that is not public. */
  private static boolean onlyMakesPublic(Method method) {
    Class<?> owner = method.getDeclaringClass();
    if (!method.isBridge() || Modifier.isPublic(owner.getSuperclass().getModifiers())) {
      return false;
    }
    for (Method other : owner.getDeclaredMethods()) {
      if (!other.isBridge()
          && other.getName().equals(method.getName())
          && mayBeBehind(other, method)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayBeBehind(Method method, Method bridge) {
    Class<?>[] own = method.getParameterTypes();
    Class<?>[] erased = bridge.getParameterTypes();
    boolean fits = own.length == erased.length;
    for (int i = 0; fits && i < own.length; i++) {
      fits = erased[i].isAssignableFrom(own[i]);
    }
    return fits;
  }

  private static boolean hasTwin(Method plain, String twinName) {
    for (Method twin : plain.getDeclaringClass().getDeclaredMethods()) {
      if (twin.getName().equals(twinName) && standsFor(twin, plain, twinName)) {
        return true;
      }
    }
    return false;
  }

  /** The twins of overloads may share a name, and then differ in a parameter. */
  private static boolean standsFor(Method twin, Method plain, String twinName) {
    Class<?>[] own = twin.getParameterTypes();
    Class<?>[] wanted = plain.getParameterTypes();
    boolean same = true;
    for (int i = 0; i < wanted.length; i++) {
      same &=
          twinName.charAt(twinName.length() - wanted.length + i) == 'T'
              ? dimensions(own[i]) == dimensions(wanted[i])
              : own[i] == wanted[i];
    }
    return same;
  }

  private static int dimensions(Class<?> type) {
    return type.isArray() ? 1 + dimensions(type.getComponentType()) : 0;
  }
}
