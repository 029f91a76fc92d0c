package io.numlit.benchmarks.sweep;

import static java.lang.invoke.MethodType.methodType;
import static java.util.stream.Collectors.joining;

import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.internal.WideNumber;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Formatter;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** numlit's side of the sweep: every public operation, as a handle that takes {@link Operands}. */
final class Calls {
  static final RoundingMode ROUNDING = RoundingMode.HALF_EVEN;
  static final Random RANDOM = new Random(1);

  /** These describe a type and compute nothing. */
  private static final Set<String> PROPERTIES =
      Set.of(
          "type()",
          "TYPE.valueClass()",
          "TYPE.bits()",
          "TYPE.isSigned()",
          "TYPE.limbCount()",
          "TYPE.byteCount()",
          "TYPE.equals(Object)",
          "TYPE.hashCode()",
          "TYPE.toString()");

  private static final StringBuilder FORMATTED = new StringBuilder();
  private static final Formatter FORMATTER = new Formatter(FORMATTED);
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  private Calls() {}

  static Formatter formatter() {
    FORMATTED.setLength(0);
    return FORMATTER;
  }

  /**
   * Returns the operations by their signatures, such as {@code add(T)} or {@code TYPE.of(long)}.
   */
  static Map<String, Method> operations() {
    Map<String, Method> operations = new TreeMap<>();
    for (Class<?> api : List.of(FixedInt.class, IntType.class, WideNumber.class)) {
      for (Method method : api.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && !method.isBridge()) {
          String parameters =
              Arrays.stream(method.getParameterTypes())
                  .map(type -> type == FixedInt.class ? "T" : type.getSimpleName())
                  .collect(joining(", ", "(", ")"));
          operations.put(
              (api == IntType.class ? "TYPE." : "") + method.getName() + parameters, method);
        }
      }
    }
    operations.keySet().removeAll(PROPERTIES);
    return operations;
  }

  /** Calls the method on the value's own class, as a user's code does. */
  static MethodHandle of(Method method, IntType<?> type) throws ReflectiveOperationException {
    Class<?>[] parameters = method.getParameterTypes();
    boolean onType = method.getDeclaringClass() == IntType.class;
    MethodHandle[] sources = new MethodHandle[parameters.length + 1];
    sources[0] = onType ? constant(type) : value("a", type);
    Iterator<String> values = List.of("b", "c").iterator();
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i] == FixedInt.class || parameters[i] == Object.class) {
        sources[i + 1] = value(values.next(), type);
      } else if (parameters[i] == int.class && parameters[0] == Formatter.class) {
        // No flags, no width and no precision.
        sources[i + 1] = constant(i == 1 ? 0 : -1);
      } else {
        sources[i + 1] = argument(parameters[i], type);
      }
    }
    MethodHandle target =
        LOOKUP.findVirtual(
            onType ? IntType.class : type.valueClass(),
            method.getName(),
            methodType(method.getReturnType(), parameters));
    Arrays.setAll(
        sources,
        i -> sources[i].asType(methodType(target.type().parameterType(i), Operands.class)));
    return MethodHandles.permuteArguments(
        MethodHandles.filterArguments(target, 0, sources),
        methodType(method.getReturnType(), Operands.class),
        new int[sources.length]);
  }

  private static MethodHandle argument(Class<?> parameter, IntType<?> type)
      throws ReflectiveOperationException {
    return switch (parameter.getSimpleName()) {
      case "int" -> field("n");
      case "long" -> field("small");
      case "boolean" -> field("flag");
      case "BigInteger" -> field("a");
      case "double" -> form("rough");
      case "BigDecimal" -> form("decimal");
      case "Literal" -> form("literal");
      case "String", "CharSequence" -> form("text");
      case "byte[]" -> form("bytes");
      case "long[]" -> form("limbs");
      case "ByteBuffer" ->
          MethodHandles.filterReturnValue(
              field("forms"),
              LOOKUP.findVirtual(Operands.Forms.class, "buffer", methodType(ByteBuffer.class)));
      case "ByteOrder" -> constant(ByteOrder.BIG_ENDIAN);
      case "RoundingMode" -> constant(ROUNDING);
      case "RandomGenerator" -> constant(RANDOM);
      case "Formatter" ->
          MethodHandles.dropArguments(
              LOOKUP.findStatic(Calls.class, "formatter", methodType(Formatter.class)),
              0,
              Operands.class);
      case "IntType" ->
          constant((type.isSigned() ? type.zero().asUnsigned() : type.zero().asSigned()).type());
      default -> throw new IllegalStateException("the sweep has no operands of " + parameter);
    };
  }

  private static MethodHandle value(String name, IntType<?> type)
      throws ReflectiveOperationException {
    return LOOKUP.unreflectGetter(Operands.field(type, name));
  }

  private static MethodHandle field(String name) throws ReflectiveOperationException {
    return LOOKUP.unreflectGetter(Operands.class.getDeclaredField(name));
  }

  private static MethodHandle form(String name) throws ReflectiveOperationException {
    return MethodHandles.filterReturnValue(
        field("forms"), LOOKUP.unreflectGetter(Operands.Forms.class.getDeclaredField(name)));
  }

  private static MethodHandle constant(Object value) {
    return MethodHandles.dropArguments(
        MethodHandles.constant(Object.class, value), 0, Operands.class);
  }
}
