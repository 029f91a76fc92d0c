package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.LiteralException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes constants with a type's customary factories, always the most exact that can serve. */
final class Factories {
  private static final List<String> NAMES =
      List.of("newInstance", "of", "valueOf", "from", "parse");
  private static final List<Class<?>> PARAMETERS =
      List.of(
          BigDecimal.class, BigInteger.class, String.class, long.class, int.class, double.class);

  /** Past this scale a decimal is spelled with an exponent. */
  private static final int MAX_PLAIN_SCALE = 400;

  private static final int MAX_PLAIN_EXPONENT = 9;

  private final CustomArithmetic arithmetic;
  private final Members members;
  private final @Nullable Object sample;

  /** For each parameter type, the call of its factory on argument 0. */
  private final Map<Class<?>, Node> calls = new HashMap<>();

  private final DoubleLimit limit;

  Factories(CustomArithmetic arithmetic, @Nullable Object sample) {
    this.arithmetic = arithmetic;
    this.members = arithmetic.members;
    this.sample = sample;
    this.limit = new DoubleLimit(arithmetic, this);
    for (Class<?> parameter : PARAMETERS) {
      Node call = plan(parameter, Node.argument(0));
      if (call != null) {
        calls.put(parameter, call);
      }
    }
  }

  /** Whether constants come from an instance's {@code newInstance}, and so may depend on it. */
  static boolean needInstance(Members members) {
    for (Class<?> parameter : PARAMETERS) {
      if (members.find("newInstance", members.type, members.type, parameter) != null) {
        return true;
      }
    }
    return false;
  }

  static boolean areStatic(Members members) {
    for (Class<?> parameter : PARAMETERS) {
      if (staticFactory(members, parameter) != null) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Method staticFactory(Members members, Class<?> parameter) {
    Class<?> type = members.type;
    if (type == String.class || type == Boolean.class || type.isEnum()) {
      // Their valueOf follows the custom, but makes no number.
      return null;
    }
    for (String name : NAMES) {
      Method method = members.find(name, members.type, parameter);
      if (method == null && parameter == String.class) {
        method = members.find(name, members.type, CharSequence.class);
      }
      if (method != null) {
        return method;
      }
    }
    return parameter == double.class
        ? members.find("ofCartesian", members.type, parameter, parameter)
        : null;
  }

  private @Nullable Node plan(Class<?> parameter, Node argument) {
    if (needInstance(members)) {
      Class<?>[] types = {members.type, parameter};
      return sample == null
          ? null
          : members.call("newInstance", members.type, types, Node.constant(sample), argument);
    }
    Method method = staticFactory(members, parameter);
    if (method == null) {
      return null;
    }
    return method.getParameterCount() == 1
        ? new Node.Call(members.routine(method), argument)
        : new Node.Call(members.routine(method), argument, new Node.Constant(double.class, 0.0));
  }

  @Nullable Node planOfDouble(@Nullable Node value) {
    return value == null ? null : plan(double.class, value);
  }

  @Nullable Object ofDouble(double value) {
    return make(double.class, value);
  }

  /** Only a static factory reads free text: Dfp's {@code newInstance} makes zero of any word. */
  @Nullable Object fromText(String text) {
    return sample == null ? make(String.class, text) : null;
  }

  Object from(Literal literal) {
    if (calls.isEmpty()) {
      throw new LiteralException(
          Constants.dependOnInstance(members) && sample == null
              ? Messages.needsInstance(members.type)
              : Messages.takesNoLiterals(members.type));
    }
    Object value =
        limit.isDoublePrecision() && !takesDigits() ? limit.from(literal) : exactly(literal);
    if (!arithmetic.isFinite(value)) {
      throw new ArithmeticException("it would not be finite");
    }
    return value;
  }

  private Object exactly(Literal literal) {
    if (literal.text().startsWith("-")
        && isBinary()
        && literal.isInteger()
        && literal.numerator().signum() == 0) {
      return requireNonNull(ofDouble(-0.0));
    }
    BigDecimal decimal = Approximations.terminating(literal);
    Object value =
        decimal != null
            ? fromDecimal(decimal, literal.isInteger())
            : Approximations.ofRatio(literal, this);
    if (value == null && !literal.isInteger()) {
      value = quotient(literal);
    }
    if (value == null && calls.containsKey(double.class)) {
      value = limit.from(literal);
    }
    if (value == null) {
      throw new ArithmeticException(
          literal.isInteger()
              ? "no factory of the type takes a number so large"
              : "no factory of the type takes this fraction exactly");
    }
    return value;
  }

  /** Returns null if no factory takes the number in full. */
  @Nullable Object fromDecimal(BigDecimal number, boolean whole) {
    if (calls.containsKey(BigDecimal.class)) {
      return make(BigDecimal.class, number);
    }
    if (whole && calls.containsKey(BigInteger.class)) {
      return make(BigInteger.class, number.toBigInteger());
    }
    if (readsDecimalText()) {
      try {
        return make(String.class, spelling(number));
      } catch (RuntimeException refused) {
        if (calls.size() == 1) {
          throw refused;
        }
        // Such a parser may want its own notation, as a fraction's does; the other factories
        // decide.
      }
    }
    return whole ? fromPrimitive(number.toBigInteger()) : null;
  }

  /** Dfp's parser forgets the size of a number whose whole part has more digits than it holds. */
  private String spelling(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    boolean plain =
        Math.abs(number.scale()) <= MAX_PLAIN_SCALE
            && (exponent <= MAX_PLAIN_EXPONENT || !arithmetic.isFloating());
    return plain
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "E" + exponent;
  }

  private @Nullable Object fromPrimitive(BigInteger whole) {
    if (whole.bitLength() < Long.SIZE && calls.containsKey(long.class)) {
      return make(long.class, whole.longValue());
    }
    return whole.bitLength() < Integer.SIZE ? make(int.class, whole.intValue()) : null;
  }

  /** A parser that disagrees with the numeric factories about ten reads another base or unit. */
  private boolean readsDecimalText() {
    try {
      Object parsed = make(String.class, "10");
      Object whole = fromPrimitive(BigInteger.TEN);
      Object made = whole != null ? whole : ofDouble(10);
      return parsed != null && (made == null || Comparison.same(arithmetic, parsed, made));
    } catch (RuntimeException refused) {
      return calls.size() == 1;
    }
  }

  /** Divides two whole numbers in the type, if multiplying back shows that nothing was lost. */
  @Nullable Object quotient(Literal literal) {
    Node divide = arithmetic.apply("divide", false, Node.argument(0), Node.argument(1));
    Node multiply = arithmetic.apply("multiply", false, Node.argument(0), Node.argument(1));
    if (divide == null || multiply == null || arithmetic.isFloating()) {
      return null;
    }
    Object top = whole(literal.numerator());
    Object bottom = whole(literal.denominator());
    if (top == null || bottom == null) {
      return null;
    }
    Object quotient = divide.value(top, bottom);
    Object product = multiply.value(quotient, requireNonNull(whole(literal.denominator())));
    Object expected = requireNonNull(whole(literal.numerator()));
    return Comparison.same(arithmetic, product, expected) ? divide.value(expected, bottom) : null;
  }

  private @Nullable Object whole(BigInteger number) {
    return fromDecimal(new BigDecimal(number), true);
  }

  boolean takesPrimitiveIntegers() {
    return calls.containsKey(long.class) || calls.containsKey(int.class);
  }

  private boolean takesDigits() {
    return calls.containsKey(BigDecimal.class)
        || calls.containsKey(BigInteger.class)
        || readsDecimalText();
  }

  boolean same(Object a, Object b) {
    return Comparison.same(arithmetic, a, b);
  }

  boolean isDoublePrecision() {
    return limit.isDoublePrecision() && !takesDigits();
  }

  /** Whether nothing shows that the type could use more digits than a double's. */
  boolean stopsAtDouble() {
    return calls.containsKey(double.class)
        && !takesDigits()
        && !limit.holdsMore()
        && limit.keepsEveryDouble();
  }

  boolean isBinary() {
    return stopsAtDouble()
        || (calls.containsKey(double.class) && Mutability.holdsOnlyDoubles(members.type));
  }

  private @Nullable Object make(Class<?> parameter, Object argument) {
    Node call = calls.get(parameter);
    return call == null ? null : call.value(argument);
  }
}
