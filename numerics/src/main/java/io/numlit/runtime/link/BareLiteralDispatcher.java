package io.numlit.runtime.link;

import io.numlit.Literal;
import io.numlit.runtime.convert.ConverterTable;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.ops.Boxing;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.planner.Planner;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.PlanKey;
import io.numlit.runtime.types.ResolvedType;
import io.numlit.runtime.types.TypeRecipe;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A call such as {@code x.multiply(0.1)}, where each receiver's type chooses the overload. */
final class BareLiteralDispatcher extends Dispatcher {
  private final Site site;
  private final MethodHandle exact;
  private final Number javaValue;
  private final Node receiver = Node.argument(0);
  private final Node scalarCall;
  private final boolean scalarIsBinary;

  static CallSite link(
      Site site,
      MethodType type,
      MethodHandle scalar,
      MethodHandle exact,
      Object javaValue,
      CallerContext caller) {
    return new BareLiteralDispatcher(site, type, scalar, exact, javaValue, caller).start();
  }

  BareLiteralDispatcher(
      Site site,
      MethodType type,
      MethodHandle scalar,
      MethodHandle exact,
      Object javaValue,
      CallerContext caller) {
    super(type, caller);
    Class<?> primitive = scalar.type().parameterType(1);
    this.site = site;
    this.exact = exact;
    this.javaValue =
        javaValue instanceof Character character ? Integer.valueOf(character) : (Number) javaValue;
    this.scalarIsBinary = primitive == double.class || primitive == float.class;
    Object passed =
        Types.isIntegral(primitive) && primitive != long.class
            ? narrowed(this.javaValue.intValue(), primitive)
            : javaValue;
    this.scalarCall = Callee.of(MethodHandles.insertArguments(scalar, 1, passed)).call(receiver);
  }

  /** A class file holds byte, short and char constants as ints. */
  private static Object narrowed(int value, Class<?> primitive) {
    if (primitive == char.class) {
      return (char) value;
    }
    return Boxing.boxInteger(
        value,
        primitive == byte.class ? Byte.SIZE : primitive == short.class ? Short.SIZE : Integer.SIZE);
  }

  @Override
  @Nullable Object evidence(@Nullable Object[] values) {
    return values[0];
  }

  @Override
  @Nullable PlanKey key(Object value, @Nullable Object[] values) {
    return keyOf(value);
  }

  @Override
  Node guard(Object value, PlanKey key, @Nullable Object[] values) {
    return key.guard(receiver, caller);
  }

  @Override
  Node plan(@Nullable Object value, @Nullable Object[] values) {
    return value == null ? scalarCall : planFor(value.getClass(), value);
  }

  /** {@code value} may be null if the class's constants depend on none. */
  Node planFor(Class<?> valueClass, @Nullable Object value) {
    try {
      Linker.checkUnseen(site, valueClass, this.type.parameterType(0), caller);
      Class<?> type = typeOfLiteral(valueClass);
      if (type == Duration.class
          || KnownClass.of(type, caller).constants() == ConstantSource.NONE
          || !exact.type().parameterType(1).isAssignableFrom(type)) {
        return scalarCall;
      }

      SharedType shared = SharedType.take(new TypeRecipe(type, null, value, type), caller);
      return shared.passOn(planCall(shared, type));

    } catch (RuntimeException | LinkageError e) {
      return Linker.failure(site, e);
    }
  }

  private Node planCall(SharedType shared, Class<?> type) {
    Planner planner = shared.planner(site, new Node[0], caller);
    if (planner.typeTakesNoNumbers()) {
      return scalarCall;
    }
    Node constant = planner.planSite();
    if (planner.fails(site.expression(), constant)) {
      return constant;
    }
    return scalarAgrees(shared.resolved, type)
        ? scalarCall
        : Callee.of(exact).call(receiver, constant);
  }

  /** As for {@code lit}, a parameter's class that makes its own constants wins over a subclass. */
  Class<?> typeOfLiteral(Class<?> receiverClass) {
    Class<?> parameter = exact.type().parameterType(1);
    boolean decides =
        parameter.isAssignableFrom(receiverClass)
            && !Modifier.isAbstract(parameter.getModifiers())
            && parameter.getTypeParameters().length == 0
            && KnownClass.of(parameter, caller).constants() == ConstantSource.CLASS
            && !KnownClass.of(parameter, caller).dependsOnInstance();
    return KnownClass.of(decides ? parameter : receiverClass, caller).family();
  }

  /**
   * Whether the overload for a primitive gives the same result as the one for {@code T}. A floating
   * type that is not binary converts a scalar with a rounding and a range of its own, so it always
   * gets the exact constant.
   */
  private boolean scalarAgrees(ResolvedType resolved, Class<?> type) {
    ConverterTable converters = KnownClass.of(type, caller).converters();
    if (!(resolved.arithmetic() instanceof CustomArithmetic custom) || converters.areImported()) {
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
