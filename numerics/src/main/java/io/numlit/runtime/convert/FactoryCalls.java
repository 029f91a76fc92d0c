package io.numlit.runtime.convert;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The undeclared factories of a type. A number goes to the most exact that can take it; whether the
 * result is right is not checked here.
 */
public final class FactoryCalls implements Operation {
  /** The parameter types of the factories that are used. */
  public static final List<Class<?>> PARAMETERS =
      List.of(
          BigDecimal.class,
          BigInteger.class,
          String.class,
          long.class,
          int.class,
          double.class,
          float.class);

  /** Past this scale a decimal is spelled with an exponent. */
  private static final int MAX_PLAIN_SCALE = 400;

  private static final int MAX_PLAIN_EXPONENT = 9;

  private final Map<Class<?>, Operation> calls = new HashMap<>();
  private final ValueOperations operations;
  private final boolean wantsExponent;
  private volatile @Nullable Boolean readsDecimalText;

  /**
   * Describes the factories.
   *
   * @param factories for each of {@link #PARAMETERS} an operation, or null
   * @param wantsExponent whether the one for a String needs large numbers written with an exponent
   */
  public FactoryCalls(Object[] factories, ValueOperations operations, boolean wantsExponent) {
    for (int i = 0; i < factories.length; i++) {
      if (factories[i] != null) {
        calls.put(PARAMETERS.get(i), (Operation) factories[i]);
      }
    }
    this.operations = operations;
    this.wantsExponent = wantsExponent;
  }

  /** Makes a value from a BigDecimal by any factory, for a trial. */
  @Override
  public @Nullable Object apply(@Nullable Object decimal, @Nullable Object unused) {
    BigDecimal number = (BigDecimal) requireNonNull(decimal);
    Object value = fromDecimal(number);
    return value != null ? value : ofDouble(number.doubleValue());
  }

  boolean isEmpty() {
    return calls.isEmpty();
  }

  boolean takesBinary() {
    return calls.containsKey(double.class) || calls.containsKey(float.class);
  }

  boolean takesOnlyFloats() {
    return takesBinary() && !calls.containsKey(double.class);
  }

  /** Whether some factory takes a number of any length. */
  boolean takesDigits() {
    return calls.containsKey(BigDecimal.class)
        || calls.containsKey(BigInteger.class)
        || readsDecimalText();
  }

  /** Whether the only factory is a parser, and it reads no plain number, as one for money does. */
  boolean readsOnlyOtherText() {
    if (calls.size() > 1 || !calls.containsKey(String.class)) {
      return false;
    }
    for (String number : List.of("1", "10", "0.5")) {
      try {
        fromText(number);
        return false;
      } catch (RuntimeException refused) {
        // Its range may hold the next one.
      }
    }
    return true;
  }

  @Nullable Object ofDouble(double value) {
    return takesOnlyFloats() ? make(float.class, (float) value) : make(double.class, value);
  }

  @Nullable Object fromText(String text) {
    return make(String.class, text);
  }

  /** Returns null if no factory takes the number in full. */
  @Nullable Object fromDecimal(BigDecimal number) {
    if (calls.containsKey(BigDecimal.class)) {
      return make(BigDecimal.class, number);
    }
    Ratio exact = Ratio.of(number);
    if (calls.containsKey(BigInteger.class) && exact.isWhole()) {
      return make(BigInteger.class, exact.toBigInteger());
    }
    if (readsDecimalText()) {
      try {
        return fromText(spelling(number));
      } catch (RuntimeException refused) {
        if (calls.size() == 1) {
          throw refused;
        }
        // Such a parser may want its own notation, as a fraction's does. The others may still
        // serve.
      }
    }
    return number.precision() - number.scale() <= 19 && exact.isWhole()
        ? fromPrimitive(exact.toBigInteger())
        : null;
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
    Boolean known = readsDecimalText;
    if (known == null) {
      try {
        Object parsed = fromText("10");
        Object whole = fromPrimitive(BigInteger.TEN);
        Object made = whole != null ? whole : ofDouble(10);
        known = parsed != null && (made == null || operations.same(parsed, made));
      } catch (RuntimeException refused) {
        known = calls.size() == 1 && calls.containsKey(String.class);
      }
      readsDecimalText = known;
    }
    return known;
  }

  /** Whether the numeric factories all make the same value of ten. */
  boolean agree() {
    Object[] tens = {BigDecimal.TEN, BigInteger.TEN, null, 10L, 10, 10.0, 10f};
    Object first = null;
    for (int i = 0; i < tens.length; i++) {
      Object made = tens[i] == null ? null : make(PARAMETERS.get(i), tens[i]);
      if (made != null && first != null && !operations.same(first, made)) {
        return false;
      }
      first = first != null ? first : made;
    }
    return true;
  }

  private @Nullable Object make(Class<?> parameter, Object argument) {
    Operation call = calls.get(parameter);
    return call == null ? null : call.of(argument);
  }
}
