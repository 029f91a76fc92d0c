package io.numlit.runtime.custom;

import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The members of one class that a site may use, found without initializing the class. */
public final class Members {
  public final Class<?> type;
  public final Library library;

  private final CallerContext caller;
  private final Map<String, List<MemberInfo>> byName;
  private @Nullable GenericFit generics;

  public Members(Class<?> type, CallerContext caller, Library library) {
    this.type = type;
    this.caller = caller;
    this.library = library;
    this.byName = MemberIndex.of(type);
  }

  /** Returns the members of another class, as the same site sees them. */
  public Members of(Class<?> other) {
    return new Members(other, caller, library);
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Returns the names of the methods of the class and its supertypes. */
  public Set<String> names() {
    return byName.keySet();
  }

  /** Returns the methods of this name in the class and its supertypes, whatever their access. */
  public List<MemberInfo> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** Returns the methods and constructors that the class itself declares, whatever their access. */
  public List<MemberInfo> declared() {
    List<MemberInfo> own = new ArrayList<>();
    for (List<MemberInfo> named : new TreeMap<>(byName).values()) {
      for (MemberInfo member : named) {
        if (member.owner() == type) {
          own.add(member);
        }
      }
    }
    return own;
  }

  /** Plans reading a public static field that the class itself declares. */
  public @Nullable Node staticField(String name, Class<?> kind) {
    int wanted = Modifier.PUBLIC | Modifier.STATIC;
    try {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)
            && (field.getModifiers() & wanted) == wanted
            && kind.isAssignableFrom(field.getType())) {
          return Callee.of(field, caller.lookup()).call();
        }
      }
    } catch (NoClassDefFoundError absent) {
      for (MemberInfo field : ClassFileMembers.read(type, absent).fields) {
        if (field.name().equals(name)
            && (field.modifiers() & wanted) == wanted
            && kind.isAssignableFrom(field.type().returnType())) {
          return Callee.namedField(type, name, field.type(), field.modifiers(), caller.lookup())
              .call();
        }
      }
    }
    return null;
  }

  /**
   * Plans a call of the most specific method, instance or static, that takes these types with the
   * receiver counted first. The name {@code <init>} stands for a constructor. If {@code result} is
   * the class and the method only declares a supertype, the plan checks each result.
   */
  public @Nullable Node call(String name, Class<?> result, Class<?>[] types, Node... operands) {
    MemberInfo found = find(name, result, types);
    if (found == null) {
      return null;
    }
    Node call = throughPublicClass(found).callee(caller.lookup()).call(operands);
    if (result != type || fit(found) == GenericFit.Result.CERTAIN) {
      return call;
    }
    return Callee.method(Operands.class, "requireResult", Object.class, Class.class, String.class)
        .call(call, Node.constant(type), Node.constant(Messages.name(type, name)));
  }

  /** The same, when every operand is of the class. */
  public @Nullable Node call(String name, Class<?> result, Node... operands) {
    return call(name, result, Types.repeat(type, operands.length), operands);
  }

  public @Nullable MemberInfo find(String name, Class<?> result, Class<?>... types) {
    MemberInfo best = null;
    for (MemberInfo member : byName.getOrDefault(name, List.of())) {
      if (takes(member, types)
          && isVisible(member)
          && (best == null || isBetter(member, best))
          && gives(member, result)) {
        best = member;
      }
    }
    return best;
  }

  /** Whether the declaration proves that the result is of the class. */
  boolean certainlyGivesType(MemberInfo member) {
    return fit(member) == GenericFit.Result.CERTAIN;
  }

  /** A public method of a class that is not public can be called where a public one declares it. */
  private MemberInfo throughPublicClass(MemberInfo member) {
    if (Modifier.isPublic(member.owner().getModifiers())
        || !Modifier.isPublic(member.modifiers())
        || !member.hasReceiver()) {
      return member;
    }
    for (Class<?> level : Types.withSupertypes(type)) {
      try {
        Method method = level.getMethod(member.name(), member.type().parameterArray());
        if (Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
          return new MemberInfo(
              method.getDeclaringClass(),
              member.name(),
              member.type(),
              member.modifiers(),
              method,
              null);
        }
      } catch (NoSuchMethodException | NoClassDefFoundError notHere) {
        // A further supertype may declare it.
      }
    }
    return member;
  }

  private boolean gives(MemberInfo member, Class<?> result) {
    if (result != type) {
      return result.isAssignableFrom(member.type().returnType());
    }
    GenericFit.Result fit = fit(member);
    return fit == GenericFit.Result.CERTAIN
        || (fit == GenericFit.Result.POSSIBLE && member.hasReceiver());
  }

  private GenericFit.Result fit(MemberInfo member) {
    Class<?> erased = member.type().returnType();
    boolean certain = type.isAssignableFrom(erased);
    if (!certain && !erased.isAssignableFrom(type)) {
      return GenericFit.Result.OTHER;
    }
    // Reading generic signatures is slow to start, so it is left out where they cannot matter.
    if (!(certain && type.getTypeParameters().length == 0)
        && member.reflected() instanceof Method method) {
      try {
        return generics().ofResult(method);
      } catch (TypeNotPresentException | MalformedParameterizedTypeException unreadable) {
        // The erased types decide.
      }
    }
    return certain ? GenericFit.Result.CERTAIN : GenericFit.Result.POSSIBLE;
  }

  private boolean takes(MemberInfo member, Class<?>[] types) {
    int receivers = member.hasReceiver() ? 1 : 0;
    MethodType declared = member.type();
    if (declared.parameterCount() + receivers != types.length
        || (receivers == 1 && types[0] != type)) {
      return false;
    }
    for (int i = 0; i < declared.parameterCount(); i++) {
      Class<?> given = types[i + receivers];
      Class<?> parameter = declared.parameterType(i);
      if (parameter != given
          && !(given == type && parameter.isAssignableFrom(type) && acceptsType(member, i))) {
        return false;
      }
    }
    return true;
  }

  private boolean acceptsType(MemberInfo member, int parameter) {
    try {
      return !(member.reflected() instanceof Method method)
          || generics().accepts(method.getGenericParameterTypes()[parameter]);
    } catch (TypeNotPresentException | MalformedParameterizedTypeException unreadable) {
      return true;
    }
  }

  private GenericFit generics() {
    if (generics == null) {
      generics = new GenericFit(type);
    }
    return generics;
  }

  private static boolean isBetter(MemberInfo member, MemberInfo other) {
    if (member.hasReceiver() != other.hasReceiver()) {
      return member.hasReceiver();
    }
    MethodType mine = member.type();
    MethodType theirs = other.type();
    for (int i = 0; i < mine.parameterCount(); i++) {
      if (mine.parameterType(i) != theirs.parameterType(i)) {
        return theirs.parameterType(i).isAssignableFrom(mine.parameterType(i));
      }
    }
    return mine.returnType() != theirs.returnType()
        && theirs.returnType().isAssignableFrom(mine.returnType());
  }

  /**
   * A site sees what Java would let it call. In a class that is not public it also sees what is not
   * private, since such a class does not mark its interface with {@code public}.
   */
  private boolean isVisible(MemberInfo member) {
    int modifiers = member.modifiers();
    Class<?> owner = member.owner();
    if (Modifier.isPrivate(modifiers)) {
      return owner.isNestmateOf(caller.siteClass()) || Modifier.isPrivate(owner.getModifiers());
    }
    return Modifier.isPublic(modifiers)
        || !Modifier.isPublic(type.getModifiers())
        || Types.inSamePackage(owner, caller.siteClass());
  }
}
