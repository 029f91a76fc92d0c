package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A public method and its BigInteger twin. A twin returns plain values: a BigInteger for a value of
 * the type under test, {@link #typed} for one of another type, and a list for a record or array.
 */
record Operation(Method method, List<Argument> arguments, Function<Call, Object> twin) {
  private static final List<String> NEWER_THAN_FROZEN_CLASSES =
      List.of("ofBinaryValue", "valueOf", "tryParse");

  /** A method of FixedInt if the first argument is a value, its receiver; else one of IntType. */
  static Operation row(String name, Function<Call, Object> twin, Argument... arguments) {
    boolean onValue = arguments.length > 0 && arguments[0] == Argument.VALUE;
    Class<?>[] parameters =
        Arrays.stream(arguments)
            .skip(onValue ? 1 : 0)
            .map(kind -> kind.parameter)
            .toArray(Class<?>[]::new);
    try {
      Method method = (onValue ? FixedInt.class : IntType.class).getMethod(name, parameters);
      return new Operation(method, List.of(arguments), twin);
    } catch (NoSuchMethodException missing) {
      throw new IllegalArgumentException(missing);
    }
  }

  static Object typed(boolean signed, int bits, BigInteger value) {
    return List.of(signed, bits, value);
  }

  /** Returns whether the class of a type's values has code of its own for this operation. */
  boolean isImplementedBy(IntType<?> type) throws NoSuchMethodException {
    return method.getDeclaringClass() == FixedInt.class
        && !type.valueClass()
            .getMethod(method.getName(), method.getParameterTypes())
            .getDeclaringClass()
            .isInterface();
  }

  void check(Call call) throws ReflectiveOperationException {
    IntType<?> type = call.type();
    Object[] values = call.arguments().toArray();
    for (int i = 0; i < values.length; i++) {
      if (arguments.get(i) == Argument.VALUE) {
        values[i] = type.of((BigInteger) values[i]);
      }
    }
    Object expected = expected(call);
    if (method.getDeclaringClass() == FixedInt.class) {
      compare(expected, call, method, values[0], Arrays.copyOfRange(values, 1, values.length));
      return;
    }
    compare(expected, call, method, type, values);
    if (values.length > 0 && hasShortcut(type.valueClass())) {
      Method shortcut = type.valueClass().getMethod(method.getName(), method.getParameterTypes());
      compare(expected, call, shortcut, type, values);
    }
  }

  /** Whether a class repeats this factory as a static method. */
  private boolean hasShortcut(Class<?> valueClass) {
    return valueClass.getPackageName().equals("frozen")
        ? !NEWER_THAN_FROZEN_CLASSES.contains(method.getName())
        : valueClass != UInt.class && valueClass != SInt.class;
  }

  private Object expected(Call call) {
    try {
      return twin.apply(call);
    } catch (Call.Refusal refusal) {
      return refusal.expected;
    } catch (ArithmeticException refusal) {
      return ArithmeticException.class;
    }
  }

  private void compare(Object expected, Call call, Method target, Object receiver, Object[] values)
      throws IllegalAccessException {
    Object actual;
    try {
      actual = plain(call.type(), target.invoke(receiver, values));
    } catch (InvocationTargetException thrown) {
      Throwable cause = thrown.getCause();
      actual = expected instanceof Class<?> kind && kind.isInstance(cause) ? kind : cause;
    }
    assertEquals(
        expected,
        actual,
        () ->
            call.type()
                + " "
                + method.getName()
                + Arrays.deepToString(call.arguments().toArray())
                + " "
                + arguments);
  }

  private Object plain(IntType<?> type, Object result) {
    if (result instanceof FixedInt<?> value) {
      if (method.getGenericReturnType() instanceof TypeVariable<?> variable
          && variable.getName().equals("T")) {
        assertEquals(type, value.type());
        return Types.valueOf(value);
      }
      return typed(value.type().isSigned(), value.type().bits(), Types.valueOf(value));
    }
    if (result instanceof Optional<?> optional) {
      return optional.map(value -> Types.valueOf((FixedInt<?>) value));
    }
    if (result instanceof Overflowing<?> pair) {
      return List.of(Types.valueOf(pair.value()), pair.overflow());
    }
    if (result instanceof Product<?> pair) {
      return List.of(Types.valueOf(pair.low()), Types.valueOf(pair.high()));
    }
    if (result instanceof QuotientAndRemainder<?> pair) {
      return List.of(Types.valueOf(pair.quotient()), Types.valueOf(pair.remainder()));
    }
    if (result instanceof long[] limbs) {
      return Arrays.stream(limbs).boxed().toList();
    }
    return result instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : result;
  }
}
