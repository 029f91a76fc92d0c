package io.numlit.runtime.plan;

import static java.util.Objects.requireNonNull;

import io.numlit.LiteralException;
import io.numlit.runtime.site.Messages;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a plan calls: a method, constructor or field, named by its owner, name and type as a class
 * file names it. Only a bare literal's two overloads arrive as handles, without a name.
 */
public final class Callee {
  /** Every site seeks the same few helpers, and a search that fails is slow. */
  private static final Map<List<Object>, Optional<Callee>> FOUND = new ConcurrentHashMap<>();

  /** A reference kind of {@link MethodHandleInfo}, or 0 for a handle. */
  public final int kind;

  public final Class<?> owner;
  public final String name;

  /** The member's own type, without a receiver. A field's is that of its getter. */
  public final MethodType declared;

  /** Whether a generated class may name the member. Otherwise it calls {@link #handle}. */
  public final boolean nameable;

  /** The type of a call: with the receiver first, and erased unless the member is nameable. */
  public final MethodType type;

  private final int modifiers;
  private final @Nullable Lookup caller;

  /** Set where core reflection may use the member, which starts far sooner than a handle. */
  private final @Nullable Member reflected;

  private @Nullable MethodHandle handle;

  private Callee(
      int kind,
      Class<?> owner,
      String name,
      MethodType declared,
      int modifiers,
      @Nullable Member reflected,
      @Nullable Lookup caller) {
    this.kind = kind;
    this.owner = owner;
    this.name = name;
    this.declared = declared;
    this.modifiers = modifiers;
    this.caller = caller;
    this.nameable = Modifier.isPublic(modifiers) && Types.isNameable(owner) && isNameable(declared);
    this.reflected =
        reflected != null && (nameable || ((AccessibleObject) reflected).trySetAccessible())
            ? reflected
            : null;
    MethodType whole = hasReceiver() ? declared.insertParameterTypes(0, owner) : declared;
    this.type = nameable ? whole : whole.erase();
  }

  /** Returns the public method of numlit or the JDK that has exactly these parameters. */
  public static Callee method(Class<?> owner, String name, Class<?>... parameters) {
    Callee found = find(owner, name, parameters);
    if (found == null) {
      throw new NoSuchMethodError(Messages.name(owner, name));
    }
    return found;
  }

  /** The same, or null if there is none. */
  public static @Nullable Callee find(Class<?> owner, String name, Class<?>... parameters) {
    List<Object> key = List.of(owner, name, List.of(parameters));
    Optional<Callee> found = FOUND.get(key);
    if (found == null) {
      try {
        found = Optional.of(of(owner.getMethod(name, parameters), null));
      } catch (NoSuchMethodException e) {
        found = Optional.empty();
      }
      if (Types.outlives(owner, Callee.class) && (found.isPresent() || areFromJdk(parameters))) {
        FOUND.put(key, found);
      }
    }
    return found.orElse(null);
  }

  private static boolean areFromJdk(Class<?>[] types) {
    for (Class<?> type : types) {
      if (type.getClassLoader() != null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the one public constructor of a class of numlit. */
  public static Callee constructor(Class<?> owner) {
    return of(owner.getConstructors()[0], null);
  }

  /** Reaches {@code member} by reflection where that is allowed, else with the caller's rights. */
  public static Callee of(Executable member, @Nullable Lookup caller) {
    Class<?> owner = member.getDeclaringClass();
    String name = member instanceof Method ? member.getName() : "<init>";
    Class<?> result = member instanceof Method method ? method.getReturnType() : owner;
    MethodType declared = MethodType.methodType(result, member.getParameterTypes());
    int modifiers = member.getModifiers();
    return new Callee(
        kindOf(owner, name, modifiers), owner, name, declared, modifiers, member, caller);
  }

  /** Names a method or constructor that core reflection cannot list. */
  public static Callee named(
      Class<?> owner, String name, MethodType declared, int modifiers, @Nullable Lookup caller) {
    return new Callee(
        kindOf(owner, name, modifiers), owner, name, declared, modifiers, null, caller);
  }

  /** Names a static field that core reflection cannot list. */
  public static Callee namedField(
      Class<?> owner, String name, MethodType getter, int modifiers, @Nullable Lookup caller) {
    return new Callee(MethodHandleInfo.REF_getStatic, owner, name, getter, modifiers, null, caller);
  }

  /** Reads a field. */
  public static Callee of(Field field, @Nullable Lookup caller) {
    int modifiers = field.getModifiers();
    int kind =
        Modifier.isStatic(modifiers)
            ? MethodHandleInfo.REF_getStatic
            : MethodHandleInfo.REF_getField;
    return new Callee(
        kind,
        field.getDeclaringClass(),
        field.getName(),
        MethodType.methodType(field.getType()),
        modifiers,
        field,
        caller);
  }

  public static Callee of(MethodHandle handle) {
    Callee callee = new Callee(0, MethodHandle.class, "invokeExact", handle.type(), 0, null, null);
    callee.handle = handle.asFixedArity().asType(callee.type);
    return callee;
  }

  private static int kindOf(Class<?> owner, String name, int modifiers) {
    if (name.equals("<init>")) {
      return MethodHandleInfo.REF_newInvokeSpecial;
    } else if (Modifier.isStatic(modifiers)) {
      return MethodHandleInfo.REF_invokeStatic;
    }
    return owner.isInterface()
        ? MethodHandleInfo.REF_invokeInterface
        : MethodHandleInfo.REF_invokeVirtual;
  }

  private static boolean isNameable(MethodType type) {
    for (int i = 0; i < type.parameterCount(); i++) {
      if (!Types.isNameable(type.parameterType(i))) {
        return false;
      }
    }
    return Types.isNameable(type.returnType());
  }

  public boolean hasReceiver() {
    return kind == MethodHandleInfo.REF_invokeVirtual
        || kind == MethodHandleInfo.REF_invokeInterface
        || kind == MethodHandleInfo.REF_getField;
  }

  /** Plans a call, with any receiver as the first operand. */
  public Node call(Node... operands) {
    return new Node.Call(this, operands);
  }

  /** Calls the member now. Whatever it throws comes out unchanged. */
  public @Nullable Object invoke(@Nullable Object... arguments) {
    if (nameable && kind == MethodHandleInfo.REF_invokeStatic) {
      Object result = DirectCalls.invoke(this, arguments);
      if (DirectCalls.isAnswer(result)) {
        return result;
      }
    }
    try {
      if (reflected instanceof Method method) {
        return hasReceiver()
            ? method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length))
            : method.invoke(null, arguments);
      } else if (reflected instanceof Field field) {
        return field.get(hasReceiver() ? arguments[0] : null);
      }
      return reflected == null
          ? handle().invokeWithArguments(arguments)
          : ((Constructor<?>) reflected).newInstance(arguments);
    } catch (Throwable e) {
      boolean wrapped = reflected != null && e instanceof InvocationTargetException;
      throw Callee.<RuntimeException>rethrow(wrapped ? requireNonNull(e.getCause()) : e);
    }
  }

  /** Returns a handle of exactly {@link #type}. */
  public MethodHandle handle() {
    MethodHandle known = handle;
    if (known == null) {
      try {
        known = (reflected == null ? resolve() : unreflect(reflected)).asFixedArity().asType(type);
      } catch (ReflectiveOperationException e) {
        throw new LiteralException(
            Messages.name(owner, name)
                + " is not accessible; make it public in an exported package, or open its package",
            e);
      }
      handle = known;
    }
    return known;
  }

  private static MethodHandle unreflect(Member member) throws IllegalAccessException {
    Lookup lookup = MethodHandles.lookup();
    if (member instanceof Method method) {
      return lookup.unreflect(method);
    }
    return member instanceof Field field
        ? lookup.unreflectGetter(field)
        : lookup.unreflectConstructor((Constructor<?>) member);
  }

  private MethodHandle resolve() throws ReflectiveOperationException {
    if (caller == null) {
      Callee.class.getModule().addReads(owner.getModule());
    }
    Lookup lookup = caller == null ? MethodHandles.lookup() : caller;
    if (!Modifier.isPublic(modifiers & owner.getModifiers())) {
      lookup = MethodHandles.privateLookupIn(owner, lookup);
    }
    return switch (kind) {
      case MethodHandleInfo.REF_getField -> lookup.findGetter(owner, name, declared.returnType());
      case MethodHandleInfo.REF_getStatic ->
          lookup.findStaticGetter(owner, name, declared.returnType());
      case MethodHandleInfo.REF_invokeStatic -> lookup.findStatic(owner, name, declared);
      case MethodHandleInfo.REF_newInvokeSpecial ->
          lookup.findConstructor(owner, declared.changeReturnType(void.class));
      default -> lookup.findVirtual(owner, name, declared);
    };
  }

  /** Throws a user's checked exception as it is, as compiled plans do. */
  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  public static <E extends Throwable> Error rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
