package io.numlit.runtime;

import io.numlit.FromLiteral;
import io.numlit.Literal;
import io.numlit.Suffix;
import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One {@link FromLiteral} or {@link Suffix} method or constructor. */
final class Converter {
  /** Best first: the earlier a parameter type stands, the more of a number it keeps. */
  static final List<Class<?>> PARAMETERS =
      List.of(
          Literal.class,
          int.class,
          long.class,
          BigInteger.class,
          BigDecimal.class,
          double.class,
          String.class,
          char.class);

  /** Holds only JDK objects, so that a class never keeps numlit's class loader alive. */
  private static final ClassValue<List<Executable>> ANNOTATED = new Index();

  final Executable member;
  final Class<?> result;
  final boolean plain;
  final List<String> suffixes;
  private final Routine routine;

  private Converter(Executable member, Scope scope) {
    Suffix suffix = member.getAnnotation(Suffix.class);
    this.member = member;
    this.result = Members.wrap(Members.result(member));
    this.plain = member.isAnnotationPresent(FromLiteral.class);
    this.suffixes = suffix == null ? List.of() : List.of(suffix.value());
    this.routine = new Routine(member, scope.lookup());
  }

  /** Returns the well-formed converters of a class, and adds a problem for each of the others. */
  static List<Converter> declaredIn(Class<?> owner, Scope scope, List<String> problems) {
    List<Converter> converters = new ArrayList<>();
    for (Executable member :
        owner.getClassLoader() == null && owner != DurationUnits.class
            ? List.<Executable>of()
            : ANNOTATED.get(owner)) {
      Converter converter = new Converter(member, scope);
      String defect = converter.defect();
      if (defect == null) {
        converters.add(converter);
      } else {
        problems.add(Messages.name(member) + " cannot convert literals: " + defect);
      }
    }
    return converters;
  }

  private @Nullable String defect() {
    Class<?>[] parameters = member.getParameterTypes();
    if (Routine.hasReceiver(member)) {
      return "it is not static; make it static";
    }
    if (result == Void.class) {
      return "it returns nothing; return the value";
    }
    boolean takesArgument = !plain && parameters.length == 2 && parameters[1] == String.class;
    if ((parameters.length != 1 && !takesArgument) || !PARAMETERS.contains(parameters[0])) {
      return "its parameters do not suit; take one Literal, long, int, double, char, BigInteger, BigDecimal or String";
    }
    for (String suffix : suffixes) {
      if (!isSuffix(suffix)) {
        return "\""
            + suffix
            + "\" cannot be a suffix; start it with a letter, and leave out spaces and brackets";
      }
    }
    return plain || !suffixes.isEmpty() ? null : "it names no suffix; name one";
  }

  private static boolean isSuffix(String candidate) {
    try {
      return Literal.parse("1 ".concat(candidate)).suffix().equals(candidate)
          && !candidate.isEmpty();
    } catch (NumberFormatException e) {
      return false;
    }
  }

  Class<?> parameter() {
    return member.getParameterTypes()[0];
  }

  boolean takesOnlyWholeNumbers() {
    return parameter() == int.class || parameter() == long.class || parameter() == BigInteger.class;
  }

  /** Whether the number reaches the parameter without loss, or with the loss that it asks for. */
  boolean suits(Literal literal) {
    Class<?> parameter = parameter();
    if (!takesOnlyWholeNumbers()) {
      return parameter == BigDecimal.class
          ? Approximations.terminating(literal) != null
          : parameter != char.class;
    }
    int bits =
        parameter == int.class
            ? Integer.SIZE
            : parameter == long.class ? Long.SIZE : Integer.MAX_VALUE;
    return literal.isInteger()
        && !literal.isWiderThan(bits)
        && literal.toBigIntegerExact().bitLength() < bits;
  }

  Object convert(Literal literal) {
    Object argument = argumentFor(literal);
    if (member.getParameterCount() == 2) {
      return call(argument, literal.suffixArgument());
    }
    if (!literal.suffixArgument().isEmpty()
        && (parameter() != Literal.class || member.getDeclaringClass() == DurationUnits.class)) {
      throw new IllegalArgumentException(
          "the suffix " + literal.suffix() + " takes no argument; remove the brackets");
    }
    return call(argument);
  }

  private Object argumentFor(Literal literal) {
    Class<?> parameter = parameter();
    if (parameter == Literal.class) {
      return literal;
    } else if (parameter == String.class) {
      return literal.withoutSuffix().text();
    } else if (parameter == double.class) {
      return literal.toDouble();
    } else if (parameter == BigDecimal.class) {
      return literal.toBigDecimal();
    } else if (parameter == BigInteger.class) {
      return literal.toBigIntegerExact();
    } else if (parameter == char.class) {
      throw new IllegalArgumentException(
          Messages.name(member) + " takes a character, not a number");
    }
    long whole = literal.toLongExact();
    return parameter == int.class ? (Object) Counts.toInt(whole) : (Object) whole;
  }

  Object call(Object... arguments) {
    Object value = routine.invoke(arguments);
    if (value == null) {
      throw new IllegalArgumentException(
          Messages.name(member) + " returned null; throw to refuse a literal");
    }
    return value;
  }

  private static final class Index extends ClassValue<List<Executable>> {
    @Override
    protected List<Executable> computeValue(Class<?> owner) {
      List<Executable> members = new ArrayList<>(List.of(owner.getDeclaredMethods()));
      members.addAll(List.of(owner.getDeclaredConstructors()));
      TreeMap<String, Executable> annotated = new TreeMap<>();
      for (Executable member : members) {
        if (!member.isSynthetic()
            && (member.isAnnotationPresent(FromLiteral.class)
                || member.isAnnotationPresent(Suffix.class))) {
          annotated.put(member.toString(), member);
        }
      }
      return List.copyOf(annotated.values());
    }
  }
}
