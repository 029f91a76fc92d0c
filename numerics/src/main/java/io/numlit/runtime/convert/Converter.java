package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.site.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * One {@code @FromLiteral} or {@code @Suffix} method or constructor.
 *
 * @param owner the class that declares it
 * @param name its name, or {@code <init>}
 * @param parameter the type of its first parameter, one of {@link #PARAMETERS}
 * @param takesArgument whether a second parameter takes what a suffix has in brackets
 * @param result the class that it makes
 * @param plain whether it takes numbers without a suffix
 * @param suffixNames the suffixes that it takes, separated by spaces
 * @param member calls it
 */
public record Converter(
    Class<?> owner,
    String name,
    Class<?> parameter,
    boolean takesArgument,
    Class<?> result,
    boolean plain,
    String suffixNames,
    Operation member) {
  /** Best first: the earlier a parameter type stands, the more of a number it keeps. */
  public static final List<Class<?>> PARAMETERS =
      List.of(
          Literal.class,
          int.class,
          long.class,
          BigInteger.class,
          BigDecimal.class,
          double.class,
          String.class,
          char.class);

  List<String> suffixes() {
    return suffixNames.isEmpty() ? List.of() : List.of(suffixNames.split(" "));
  }

  String description() {
    return Messages.name(owner, name);
  }

  boolean takesOnlyWholeNumbers() {
    return parameter == int.class || parameter == long.class || parameter == BigInteger.class;
  }

  /** Whether the number reaches the parameter without loss, or with the loss that it asks for. */
  boolean suits(Literal literal) {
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
    if (!takesArgument && parameter != Literal.class) {
      SiteConversion.refuseArgument(literal);
    }
    return call(argument, literal.suffixArgument());
  }

  private Object argumentFor(Literal literal) {
    if (parameter == Literal.class) {
      return literal;
    } else if (parameter == String.class) {
      return literal.withoutSuffix().text();
    } else if (parameter == double.class) {
      return literal.toDouble();
    } else if (parameter == BigDecimal.class) {
      BigDecimal decimal = Approximations.terminating(literal);
      if (decimal == null) {
        throw new ArithmeticException(
            "it has no exact decimal form, and "
                + description()
                + " takes a BigDecimal; write as many decimals as you need, or add a converter that takes a Literal");
      }
      return decimal;
    } else if (parameter == BigInteger.class) {
      return literal.toBigIntegerExact();
    } else if (parameter == char.class) {
      throw new IllegalArgumentException(description() + " takes a character, not a number");
    }
    long whole = literal.toLongExact();
    return parameter == int.class ? (Object) Counts.toInt(whole) : (Object) whole;
  }

  Object call(Object argument) {
    return call(argument, "");
  }

  private Object call(Object argument, String inBrackets) {
    Object value = member.apply(argument, inBrackets);
    if (value == null) {
      throw new IllegalArgumentException(
          description() + " returned null; throw to refuse a literal");
    }
    return value;
  }
}
