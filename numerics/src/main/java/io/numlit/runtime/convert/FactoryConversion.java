package io.numlit.runtime.convert;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.runtime.ops.MathConstants;
import io.numlit.runtime.ops.Operation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes constants with a type's customary factories, always the most exact that can serve. */
public final class FactoryConversion implements Conversion {
  /** The parameter types of the factories that are used. */
  public static final List<Class<?>> PARAMETERS =
      List.of(
          BigDecimal.class, BigInteger.class, String.class, long.class, int.class, double.class);

  /** Past this scale a decimal is spelled with an exponent. */
  private static final int MAX_PLAIN_SCALE = 400;

  private static final int MAX_PLAIN_EXPONENT = 9;

  final ValueOperations operations;
  final boolean madeOfDoubles;

  private final Map<Class<?>, Operation> calls = new HashMap<>();
  private final boolean readsFreeText;
  private final boolean wantsExponent;
  private final String withoutFactories;
  private final DoubleFactory limit;

  /**
   * Describes a type's factories.
   *
   * @param factories for each of {@link #PARAMETERS} an operation, or null
   * @param madeOfDoubles whether the state of a value is doubles alone
   * @param readsFreeText whether the factory for a String refuses what it cannot read
   * @param wantsExponent whether that factory needs large numbers written with an exponent
   * @param withoutFactories the problem, if there is no factory at all
   */
  public FactoryConversion(
      Object[] factories,
      ValueOperations operations,
      boolean madeOfDoubles,
      boolean readsFreeText,
      boolean wantsExponent,
      String withoutFactories) {
    for (int i = 0; i < factories.length; i++) {
      if (factories[i] != null) {
        calls.put(PARAMETERS.get(i), (Operation) factories[i]);
      }
    }
    this.operations = operations;
    this.madeOfDoubles = madeOfDoubles;
    this.readsFreeText = readsFreeText;
    this.wantsExponent = wantsExponent;
    this.withoutFactories = withoutFactories;
    this.limit = new DoubleFactory(this);
  }

  @Nullable Object ofDouble(double value) {
    return make(double.class, value);
  }

  @Override
  public @Nullable Object fromText(String text) {
    return readsFreeText ? make(String.class, text) : null;
  }

  @Override
  public Object fromDouble(double value, boolean single) {
    boolean asItIs = Double.isFinite(value) ? isBinary() : operations.isFloating();
    Object converted = asItIs ? ofDouble(value) : null;
    return converted != null ? converted : Conversion.super.fromDouble(value, single);
  }

  @Override
  public @Nullable Object mathConstant(String name) {
    return stopsAtDouble() ? ofDouble(MathConstants.asDouble(name)) : null;
  }

  @Override
  public Object from(Literal literal) {
    if (calls.isEmpty()) {
      throw new LiteralException(withoutFactories);
    }
    Object value =
        limit.isDoublePrecision() && !takesDigits() ? limit.from(literal) : exactly(literal);
    if (!operations.isFinite(value)) {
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

  private String spelling(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    boolean plain =
        Math.abs(number.scale()) <= MAX_PLAIN_SCALE
            && (exponent <= MAX_PLAIN_EXPONENT || !wantsExponent);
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
      return parsed != null && (made == null || operations.same(parsed, made));
    } catch (RuntimeException refused) {
      return calls.size() == 1;
    }
  }

  /** Divides two whole numbers in the type, if multiplying back shows that nothing was lost. */
  @Nullable Object quotient(Literal literal) {
    Operation divide = operations.divide();
    Operation multiply = operations.multiply();
    if (divide == null || multiply == null || operations.isFloating()) {
      return null;
    }
    Object top = whole(literal.numerator());
    Object bottom = whole(literal.denominator());
    if (top == null || bottom == null) {
      return null;
    }
    Object quotient = divide.of(top, bottom);
    Object product = multiply.of(quotient, requireNonNull(whole(literal.denominator())));
    Object expected = requireNonNull(whole(literal.numerator()));
    return operations.same(product, expected) ? divide.of(expected, bottom) : null;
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

  /** Whether the type holds no more digits than a double. */
  public boolean isDoublePrecision() {
    return limit.isDoublePrecision() && !takesDigits();
  }

  /** Whether nothing shows that the type could use more digits than a double's. */
  boolean stopsAtDouble() {
    return calls.containsKey(double.class)
        && !takesDigits()
        && !limit.holdsMore()
        && limit.keepsEveryDouble();
  }

  /** Whether the type holds a double exactly, as a binary number. */
  public boolean isBinary() {
    return stopsAtDouble() || (calls.containsKey(double.class) && madeOfDoubles);
  }

  private @Nullable Object make(Class<?> parameter, Object argument) {
    Operation call = calls.get(parameter);
    return call == null ? null : call.of(argument);
  }
}
