package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A call such as {@code x.multiply(0.1)}, where each receiver's type chooses the overload. */
final class BareLiteralDispatcher extends Dispatcher {
  private final Site site;
  private final MethodHandle exact;
  private final Number javaValue;
  private final Node receiver = Node.argument(0);
  private final Node scalarCall;
  private final boolean scalarIsBinary;

  BareLiteralDispatcher(
      Site site,
      MethodType type,
      MethodHandle scalar,
      MethodHandle exact,
      Object javaValue,
      Scope scope) {
    super(type, scope);
    Class<?> primitive = scalar.type().parameterType(1);
    this.site = site;
    this.exact = exact;
    this.javaValue =
        javaValue instanceof Character character ? Integer.valueOf(character) : (Number) javaValue;
    this.scalarIsBinary = primitive == double.class || primitive == float.class;
    Object passed =
        Frames.kind(primitive) == 0 ? narrowed(this.javaValue.intValue(), primitive) : javaValue;
    this.scalarCall =
        new Node.Call(new Routine(MethodHandles.insertArguments(scalar, 1, passed)), receiver);
  }

  /** A class file holds byte, short and char constants as ints. */
  private static Object narrowed(int value, Class<?> primitive) {
    if (primitive == char.class) {
      return (char) value;
    }
    return IntegerArithmetic.boxed(
        value,
        primitive == byte.class ? Byte.SIZE : primitive == short.class ? Short.SIZE : Integer.SIZE);
  }

  @Override
  @Nullable Key key(@Nullable Object[] values) {
    Object value = values[0];
    return value == null ? null : keyOf(value);
  }

  @Override
  Node guard(@Nullable Object[] values, Key key) {
    return key.guard(receiver, scope);
  }

  @Override
  Node plan(@Nullable Object[] values) {
    Object value = values[0];
    if (value == null) {
      return scalarCall;
    }
    try {
      Class<?> type = Constants.family(value.getClass(), scope);
      if (!takesNumbers(type, scope) || !exact.type().parameterType(1).isAssignableFrom(type)) {
        return scalarCall;
      }
      Domain domain = Domain.ofValue(type, value, scope);
      Node constant = new Planner(site, new Node[0], domain, scope, new ArrayList<>()).planSite();
      if (constant instanceof Node.Failure) {
        return constant;
      }
      return scalarAgrees(domain, type)
          ? scalarCall
          : new Node.Call(new Routine(exact), receiver, constant);
    } catch (RuntimeException | LinkageError e) {
      return Linker.failure(site, e);
    }
  }

  /** A type that has only suffixes gives its scalar overloads a meaning of their own. */
  private static boolean takesNumbers(Class<?> type, Scope scope) {
    if (type == Duration.class || Constants.of(type, scope) == Constants.NONE) {
      return false;
    }
    Members members = new Members(type, scope);
    return Domain.isBuiltIn(type)
        || Constants.typeField(type) != null
        || Shape.typeGetter(members) != null
        || Factories.needInstance(members)
        || Factories.areStatic(members)
        || new Converters(type, scope).takeNumbers()
        || Adapted.find(type, scope) != null;
  }

  /**
   * A floating type that is not binary converts a scalar with a rounding of its own, and Dfp's
   * {@code divide(int)} gives NaN from 10,000 up, so such a type always gets the exact constant.
   */
  private boolean scalarAgrees(Domain domain, Class<?> type) {
    Converters converters = new Converters(type, scope);
    if (!(domain.arithmetic() instanceof CustomArithmetic custom) || converters.areImported()) {
      return false;
    }
    String text =
        site.expression() instanceof Expression.CharLiteral character
            ? Integer.toString(character.value())
            : ((Expression.Written) site.expression()).text();
    Literal literal = Literal.parse(text);
    if (custom.isDoublePrecision() && !converters.takeNumbers()) {
      return Double.compare(literal.toDouble(), javaValue.doubleValue()) == 0;
    }
    BigDecimal passed =
        scalarIsBinary
            ? new BigDecimal(javaValue.doubleValue())
            : BigDecimal.valueOf(javaValue.longValue());
    boolean trusted = custom.isBinary() || (!scalarIsBinary && !custom.isFloating());
    return trusted && passed.compareTo(literal.toBigDecimal()) == 0;
  }
}
