package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import io.numlit.LiteralException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A method, constructor or method handle that a plan calls. A receiver is the first parameter. */
final class Routine {
  /** The types as generated code sees them: erased, unless the routine is {@link #direct}. */
  final Class<?>[] parameters;

  final Class<?> result;

  /** The method, if generated code can call it by name: the JDK's, or this package's. */
  final @Nullable Method direct;

  private final @Nullable Executable member;
  private final @Nullable Lookup caller;
  private final boolean reflective;
  private @Nullable MethodHandle handle;

  /** Reaches {@code member} by reflection where that is allowed, else with the caller's rights. */
  Routine(Executable member, @Nullable Lookup caller) {
    Class<?> owner = member.getDeclaringClass();
    boolean own = isOwn(owner);
    this.member = member;
    this.caller = caller;
    this.reflective = own || member.trySetAccessible();
    boolean nameable = own || (owner.getModule() == Object.class.getModule() && isPublic(member));
    this.direct = nameable && member instanceof Method method ? method : null;
    Class<?>[] declared = member.getParameterTypes();
    int receivers = hasReceiver(member) ? 1 : 0;
    this.parameters = new Class<?>[declared.length + receivers];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = seenAs(i < receivers ? owner : declared[i - receivers]);
    }
    this.result = seenAs(Members.result(member));
  }

  Routine(MethodHandle handle) {
    MethodType erased = handle.type().erase();
    this.handle = handle.asFixedArity().asType(erased);
    this.parameters = erased.parameterArray();
    this.result = erased.returnType();
    this.direct = null;
    this.member = null;
    this.caller = null;
    this.reflective = false;
  }

  static Routine own(Class<?> owner, String name) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        return new Routine(method, null);
      }
    }
    throw new NoSuchMethodError(name);
  }

  /** Calls the routine; whatever it throws comes out unchanged. */
  @Nullable Object invoke(@Nullable Object... arguments) {
    try {
      if (!reflective) {
        return handle().invokeWithArguments(arguments);
      }
      if (member instanceof Method method) {
        return hasReceiver(method)
            ? method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length))
            : method.invoke(null, arguments);
      }
      return ((Constructor<?>) requireNonNull(member)).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw Routine.<RuntimeException>rethrow(requireNonNull(e.getCause()));
    } catch (Throwable e) {
      throw Routine.<RuntimeException>rethrow(e);
    }
  }

  /** Returns a handle whose type is {@link #parameters} to {@link #result}. */
  MethodHandle handle() {
    MethodHandle known = handle;
    if (known == null) {
      known = unreflect().asFixedArity().asType(MethodType.methodType(result, parameters));
      handle = known;
    }
    return known;
  }

  private MethodHandle unreflect() {
    Executable target = requireNonNull(member);
    try {
      Lookup lookup = reflective || caller == null ? MethodHandles.lookup() : caller;
      if (!reflective && !isPublic(target)) {
        lookup = MethodHandles.privateLookupIn(target.getDeclaringClass(), lookup);
      }
      return target instanceof Method method
          ? lookup.unreflect(method)
          : lookup.unreflectConstructor((Constructor<?>) target);
    } catch (IllegalAccessException e) {
      throw new LiteralException(
          Messages.name(target)
              + " is not accessible; make it public in an exported package, or open its package",
          e);
    }
  }

  private Class<?> seenAs(Class<?> declared) {
    return direct != null || declared.isPrimitive() ? declared : Object.class;
  }

  /** Every class of this package that a plan calls is package-private, unlike the API's. */
  private static boolean isOwn(Class<?> owner) {
    return Members.inSamePackage(owner, Routine.class)
        && owner.getProtectionDomain() == Routine.class.getProtectionDomain();
  }

  private static boolean isPublic(Executable member) {
    return Modifier.isPublic(member.getModifiers() & member.getDeclaringClass().getModifiers());
  }

  static boolean hasReceiver(Executable member) {
    return member instanceof Method && !Modifier.isStatic(member.getModifiers());
  }

  @SuppressWarnings("unchecked") // A user's checked exception passes as it does in compiled plans.
  private static <E extends Throwable> Error rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
