package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.convert.FactoryCalls;
import io.numlit.runtime.convert.FactoryConversion;
import io.numlit.runtime.ops.Precisions;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Messages;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a type's customary factories. */
public final class Factories {
  private static final List<String> NAMES =
      List.of("newInstance", "of", "valueOf", "from", "parse");
  private static final Node NUMBER = Node.argument(0);

  private Factories() {}

  /** Whether constants come from an instance, and so may depend on it. */
  public static boolean needInstance(Members members) {
    for (Class<?> parameter : FactoryCalls.PARAMETERS) {
      if (instanceFactory(members, Node.argument(1), parameter, NUMBER) != null) {
        return true;
      }
    }
    return false;
  }

  public static boolean areStatic(Members members) {
    for (Class<?> parameter : FactoryCalls.PARAMETERS) {
      if (staticFactory(members, parameter, NUMBER) != null) {
        return true;
      }
    }
    return false;
  }

  /** Whether the type looks like a number and has only public constructors to make it. */
  public static boolean areConstructors(Members members) {
    Class<?> type = members.type;
    boolean numeric =
        Number.class.isAssignableFrom(type) || members.has("add") || members.has("plus");
    if (!numeric
        || type.getClassLoader() == null
        || Modifier.isAbstract(type.getModifiers())
        || areStatic(members)
        || needInstance(members)) {
      return false;
    }
    // Suffixes, or factories such as millis and seconds, show that a number needs a unit here.
    Set<String> units = new HashSet<>();
    for (MemberInfo member : members.declared()) {
      if (member.converterMarks() != null) {
        return false;
      }
      MethodType signature = member.type();
      if (Modifier.isStatic(member.modifiers())
          && Modifier.isPublic(member.modifiers())
          && signature.returnType() == type
          && signature.parameterCount() == 1
          && signature.parameterType(0).isPrimitive()) {
        units.add(member.name());
      }
    }
    if (units.size() > 1 && members.find("multiply", type, type, type) == null) {
      return false;
    }
    for (Class<?> parameter : FactoryCalls.PARAMETERS) {
      if (constructor(members, parameter, NUMBER) != null) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Node instanceFactory(
      Members members, Node sample, Class<?> parameter, Node number) {
    Node call =
        members.call(
            "newInstance", members.type, new Class<?>[] {members.type, parameter}, sample, number);
    return call != null
        ? call
        : members.library.instanceFactory(members, sample, parameter, number);
  }

  private static @Nullable Node staticFactory(Members members, Class<?> parameter, Node number) {
    Class<?> type = members.type;
    if (type == String.class || type == Boolean.class || type.isEnum()) {
      // Their valueOf follows the custom, but makes no number.
      return null;
    }
    Node call = named(members, new Class<?>[] {parameter}, number);
    if (call == null && parameter == String.class) {
      call = named(members, new Class<?>[] {CharSequence.class}, number);
    }
    // What a factory does with any Number is unknown, so one for text comes first.
    if (call == null
        && parameter == BigDecimal.class
        && staticFactory(members, String.class, number) == null
        && staticFactory(members, double.class, number) == null) {
      call = named(members, new Class<?>[] {Number.class}, number);
    }
    return call != null ? call : members.library.staticFactory(members, parameter, number);
  }

  private static @Nullable Node named(Members members, Class<?>[] parameters, Node... arguments) {
    for (String name : NAMES) {
      Node call = members.call(name, members.type, parameters, arguments);
      if (call != null) {
        return call;
      }
    }
    return null;
  }

  private static @Nullable Node constructor(Members members, Class<?> parameter, Node number) {
    MemberInfo found = members.find("<init>", members.type, parameter);
    return found != null && Modifier.isPublic(found.modifiers())
        ? members.call("<init>", members.type, new Class<?>[] {parameter}, number)
        : null;
  }

  /** Plans the call of a factory or constructor that takes a number and a precision. */
  private static @Nullable Node withPrecision(
      Members members, Node context, Class<?> parameter, Node number) {
    Class<?>[] parameters = {parameter, MathContext.class};
    Node call = named(members, parameters, number, context);
    return call != null ? call : members.call("<init>", members.type, parameters, number, context);
  }

  /** Plans the call of the factory that takes a {@code parameter}. */
  static @Nullable Node call(
      Members members, @Nullable Node sample, Class<?> parameter, Node number) {
    if (needInstance(members)) {
      return sample == null ? null : instanceFactory(members, sample, parameter, number);
    }
    Node context = sample == null ? null : InstanceFormat.precision(members, sample);
    if (context != null && takesPrecision(members)) {
      return parameter == double.class || parameter == float.class
          ? null
          : withPrecision(members, settled(context, sample), parameter, number);
    }
    Node made =
        areConstructors(members)
            ? constructor(members, parameter, number)
            : staticFactory(members, parameter, number);
    if (made == null || context == null) {
      return made;
    }
    Node check =
        Callee.method(
                Precisions.class,
                "requireAtLeast",
                Object.class,
                MathContext.class,
                MathContext.class)
            .call(
                NUMBER,
                requireNonNull(InstanceFormat.precision(members, NUMBER)),
                settled(context, sample));
    return Node.with(check, made);
  }

  /** Reads from the sample now, unless that is an {@link OpenInstance}. */
  private static Node settled(Node reading, @Nullable Node sample) {
    return isOpen(sample) ? reading : Node.fold(reading);
  }

  private static boolean isOpen(@Nullable Node sample) {
    return sample instanceof Node.Call;
  }

  /** Whether a constant can be given the precision of an operand. */
  private static boolean takesPrecision(Members members) {
    return withPrecision(members, NUMBER, BigDecimal.class, NUMBER) != null
        || withPrecision(members, NUMBER, String.class, NUMBER) != null;
  }

  /** Plans the conversion that uses these factories. */
  static Node conversion(Members members, @Nullable Node sample, Node operations) {
    Node all = settled(conversion(members, sample, operations, FactoryCalls.PARAMETERS), sample);
    if (staticFactory(members, String.class, NUMBER) == null
        || (!isOpen(sample) && ((FactoryConversion) all.value()).makesNumbers())) {
      return all;
    }
    // Beside a factory for cents, a parser may still read whole amounts.
    Node parser = conversion(members, sample, operations, List.of(String.class));
    return Callee.method(FactoryConversion.class, "or", FactoryConversion.class).call(all, parser);
  }

  private static Node conversion(
      Members members, @Nullable Node sample, Node operations, List<Class<?>> parameters) {
    List<Node> factories = new ArrayList<>();
    boolean any = false;
    for (Class<?> parameter : FactoryCalls.PARAMETERS) {
      Node factory =
          parameters.contains(parameter) ? call(members, sample, parameter, NUMBER) : null;
      any |= factory != null;
      factories.add(Node.operation(factory));
    }
    Node calls =
        Node.fold(
            Callee.constructor(FactoryCalls.class)
                .call(
                    Node.array(factories.toArray(new Node[0])),
                    operations,
                    Node.ofBoolean(members.library.wantsExponent(members))));
    Node precision = sample == null ? null : InstanceFormat.precision(members, sample);
    boolean needInstance = needInstance(members);
    boolean constructors =
        areConstructors(members) && !(precision != null && takesPrecision(members));
    boolean needsSample = sample == null && (needInstance || InstanceFormat.namesItsType(members));
    return Callee.constructor(FactoryConversion.class)
        .call(
            calls,
            operations,
            any
                ? Readers.readBack(members, operations, calls)
                : Readers.readBack(List.of(), List.of(), operations, calls),
            Node.ofBoolean(constructors),
            Node.ofBoolean(Mutability.holdsOnlyDoubles(members.type)),
            // An instance's factory may make zero of any word.
            Node.ofBoolean(!needInstance && !constructors),
            precision == null ? Node.constant(MathContext.UNLIMITED) : settled(precision, sample),
            Node.constant(
                needsSample
                    ? Messages.needsInstance(members.type)
                    : Messages.takesNoLiterals(members.type)));
  }
}
