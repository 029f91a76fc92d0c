package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.runtime.plan.Types;
import java.lang.invoke.CallSite;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On the primitive wrappers, operators and the functions of Math give what Java gives. */
class WrappersAgreeWithJavaTest {
  private static final List<Class<?>> WIDTHS =
      List.of(Byte.class, Short.class, Integer.class, Long.class);
  private static final double[] DOUBLES = {
    0,
    -0.0,
    0.5,
    -0.5,
    1,
    -2.5,
    3,
    3e9,
    -1e19,
    1e300,
    1e-42,
    Double.MIN_VALUE,
    Double.NaN,
    Double.NEGATIVE_INFINITY
  };
  private static final long[] LONGS = {
    0,
    1,
    -1,
    2,
    -7,
    31,
    33,
    64,
    65,
    127,
    1 << 16,
    Integer.MIN_VALUE,
    Integer.MAX_VALUE,
    Long.MIN_VALUE,
    Long.MAX_VALUE
  };

  static List<Method> overloads() {
    return Arrays.stream(Math.class.getDeclaredMethods())
        .filter(
            method -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() > 0)
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("overloads")
  void everyOverloadOfMath(Method method) throws IllegalAccessException {
    Class<?>[] parameters = method.getParameterTypes();
    Class<?> type = Types.wrap(parameters[0]);
    Class<?>[] passed =
        Arrays.stream(parameters)
            .map(parameter -> parameter == parameters[0] ? Object.class : parameter)
            .toArray(Class<?>[]::new);
    String operands =
        IntStream.range(0, passed.length).mapToObj(i -> "$" + i).collect(Collectors.joining(" "));
    TestSite site = TestSite.of(type, "(" + method.getName() + " " + operands + ")").taking(passed);
    CallSite wrapping = site.link();
    CallSite throwing = site.throwing().link();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Object[] arguments =
          Arrays.stream(parameters).map(parameter -> operand(parameter, random)).toArray();
      String what = method + " " + Arrays.toString(arguments);
      try {
        Object expected = narrow(type, (Number) method.invoke(null, arguments));
        assertEquals(expected, TestSite.invoke(wrapping, arguments), what);
        assertSameOrOverflow(expected, throwing, arguments, what);
      } catch (InvocationTargetException e) {
        assertThrows(e.getCause().getClass(), () -> TestSite.invoke(wrapping, arguments), what);
      }
    }
  }

  private static void assertSameOrOverflow(
      Object expected, CallSite throwing, Object[] arguments, String what) {
    try {
      assertEquals(expected, TestSite.invoke(throwing, arguments), what);
    } catch (ArithmeticException overflow) {
      assertTrue(
          !(expected instanceof Double || expected instanceof Float)
              && overflow.getMessage().matches(".*(does not fit|is negative).*"),
          what + overflow);
    }
  }

  @Test
  void everyIntegerOperator() {
    Map<String, LongBinaryOperator[]> onIntAndLong = new LinkedHashMap<>();
    onIntAndLong.put("+ $0 $1", both((a, b) -> a + b));
    onIntAndLong.put("- $0 $1", both((a, b) -> a - b));
    onIntAndLong.put("* $0 $1", both((a, b) -> a * b));
    onIntAndLong.put("/ $0 $1", both((a, b) -> a / b));
    onIntAndLong.put("% $0 $1", both((a, b) -> a % b));
    onIntAndLong.put("& $0 $1", both((a, b) -> a & b));
    onIntAndLong.put("| $0 $1", both((a, b) -> a | b));
    onIntAndLong.put("^ $0 (~ $1)", both((a, b) -> a ^ ~b));
    onIntAndLong.put("+ $1 (neg $0)", both((a, b) -> b + -a));
    onIntAndLong.put(
        "<< $0 $1", new LongBinaryOperator[] {(a, b) -> (int) a << b, (a, b) -> a << b});
    onIntAndLong.put(
        ">> $0 $1", new LongBinaryOperator[] {(a, b) -> (int) a >> b, (a, b) -> a >> b});
    onIntAndLong.put(
        ">>> $0 $1", new LongBinaryOperator[] {(a, b) -> (int) a >>> b, (a, b) -> a >>> b});
    onIntAndLong.forEach(
        (source, java) ->
            WIDTHS.forEach(type -> checkOperator(type, source, java[type == Long.class ? 1 : 0])));
  }

  private static LongBinaryOperator[] both(LongBinaryOperator operator) {
    return new LongBinaryOperator[] {operator, operator};
  }

  private static void checkOperator(Class<?> type, String source, LongBinaryOperator java) {
    TestSite site = TestSite.of(type, "(" + source + ")");
    CallSite wrapping = site.link();
    CallSite throwing = site.throwing().link();
    for (long a : LONGS) {
      for (long b : LONGS) {
        Number[] arguments = {narrow(type, a), narrow(type, b)};
        if (arguments[1].longValue() != 0 || !source.matches("[/%].*")) {
          Object expected =
              narrow(type, java.applyAsLong(arguments[0].longValue(), arguments[1].longValue()));
          String what = type + " " + source + " " + Arrays.toString(arguments);
          assertEquals(expected, TestSite.invoke(wrapping, (Object[]) arguments), what);
          assertSameOrOverflow(expected, throwing, arguments, what);
        }
      }
    }
  }

  @Test
  void everyFloatingOperator() {
    for (double a : DOUBLES) {
      for (double b : DOUBLES) {
        float x = (float) a;
        float y = (float) b;
        List<String> sources =
            List.of(
                "(+ $0 $1)", "(- $0 $1)", "(* $0 $1)", "(/ $0 $1)", "(% $0 $1)", "(* (neg $0) $1)");
        assertEquals(
            List.of(a + b, a - b, a * b, a / b, a % b, -a * b),
            sources.stream()
                .map(
                    source ->
                        TestSite.invoke(
                            SITES.computeIfAbsent(source, WrappersAgreeWithJavaTest::link), a, b))
                .toList());
        assertEquals(
            List.of(x + y, x - y, x * y, x / y, x % y, -x * y),
            sources.stream()
                .map(
                    source ->
                        TestSite.invoke(
                            SITES.computeIfAbsent(source, WrappersAgreeWithJavaTest::link), x, y))
                .toList());
      }
    }
  }

  private static final Map<String, CallSite> SITES = new HashMap<>();

  private static CallSite link(String source) {
    return TestSite.generic(source).throwing().link();
  }

  @Test
  void aFloatKeepsTheParityOfAWholeExponent() {
    assertEquals(
        -1f,
        TestSite.of(Float.class, "(pow $0 $1)")
            .taking(Object.class, int.class)
            .call(-1f, (1 << 24) + 1));
  }

  private static Number operand(Class<?> primitive, Random random) {
    return Types.isIntegral(primitive)
        ? narrow(Types.wrap(primitive), LONGS[random.nextInt(LONGS.length)])
        : narrow(Types.wrap(primitive), DOUBLES[random.nextInt(DOUBLES.length)]);
  }

  private static Number narrow(Class<?> type, Number value) {
    return switch (type.getSimpleName()) {
      case "Byte" -> (Number) value.byteValue();
      case "Short" -> (Number) value.shortValue();
      case "Integer" -> (Number) value.intValue();
      case "Long" -> (Number) value.longValue();
      case "Float" -> (Number) value.floatValue();
      default -> (Number) value.doubleValue();
    };
  }
}
