package io.numlit.runtime.convert;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.runtime.ops.MathConstants;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes constants with factories that nobody declared for it. A name proves nothing, so each value
 * is read back: it must be the number exactly, or that number rounded as a floating type rounds.
 */
public final class FactoryConversion implements Conversion {
  private static final String LOSES_DIGITS =
      "its factory could lose digits; use a value that the type holds exactly, or accept the rounding with a @FromLiteral method";

  private static final String IN_ANOTHER_UNIT =
      "its factory counts in another unit than its values, such as cents; say what a number means with a @FromLiteral method";

  private final FactoryCalls calls;
  private final ValueOperations operations;
  private final ReadBack values;
  private final PrecisionProbe precision;
  private final DoubleFactory doubles;
  private final boolean constructors;
  private final boolean readsFreeText;
  private final MathContext context;
  private final String withoutFactories;
  private volatile @Nullable Boolean makesNumbers;

  /**
   * Describes the conversion of a type.
   *
   * @param values reads back what {@code calls} make
   * @param constructors whether the factories are constructors, whose parameter may be anything
   * @param madeOfDoubles whether the state of a value is doubles alone
   * @param readsFreeText whether the factory for a String refuses what it cannot read
   * @param context the precision of the operands, if they tell it
   * @param withoutFactories the problem, if no factory makes numbers
   */
  public FactoryConversion(
      FactoryCalls calls,
      ValueOperations operations,
      ReadBack values,
      boolean constructors,
      boolean madeOfDoubles,
      boolean readsFreeText,
      MathContext context,
      String withoutFactories) {
    this.calls = calls;
    this.operations = operations;
    this.values = values;
    this.precision = new PrecisionProbe(values, operations);
    this.doubles = new DoubleFactory(calls, operations, values, precision, madeOfDoubles);
    this.constructors = constructors;
    this.readsFreeText = readsFreeText;
    this.context = context;
    this.withoutFactories = withoutFactories;
  }

  /** Returns the other conversion if only that makes numbers. */
  public FactoryConversion or(FactoryConversion other) {
    return !makesNumbers() && other.makesNumbers() ? other : this;
  }

  /**
   * Makes a long fraction, which shows a change of scale, and a whole number. That is small, since
   * a factory may take it for a size.
   */
  public List<@Nullable Object> specimens() {
    return Arrays.asList(
        values.make(BigDecimal.valueOf(333_333_333_333_333_333L, 18)),
        values.make(BigDecimal.valueOf(10_007)));
  }

  /** Whether the factories still make these {@link #specimens}. */
  public boolean stillMakes(List<@Nullable Object> earlier) {
    List<@Nullable Object> now = specimens();
    boolean same = true;
    for (int i = 0; i < now.size(); i++) {
      Object before = earlier.get(i);
      Object after = now.get(i);
      same &= before == null ? after == null : after != null && operations.same(before, after);
    }
    return same;
  }

  public ReadBack values() {
    return values;
  }

  /** Whether the factories take plain numbers, and mean by one what the type's methods do. */
  public boolean makesNumbers() {
    Boolean known = makesNumbers;
    if (known == null) {
      known =
          !calls.isEmpty()
              && !calls.readsOnlyOtherText()
              && (!constructors || constructorsMakeNumbers())
              && !isInAnotherUnit();
      makesNumbers = known;
    }
    return known;
  }

  /**
   * A constructor's parameter may be a size or a count of cents, so it must show that it is not.
   */
  private boolean constructorsMakeNumbers() {
    try {
      Boolean readsOne = values.gettersAgree();
      boolean numeric = readsOne != null ? readsOne : gives(operations.add(), 2, 3, 5);
      return numeric && calls.agree() && !precision.countsWrittenDigits();
    } catch (RuntimeException noNumber) {
      return false;
    }
  }

  /**
   * A factory may take cents, or the raw units of a fixed-point number. A getter shows that, or
   * else a product: one times one is then not one. That says nothing where the sum is unusual too.
   */
  private boolean isInAnotherUnit() {
    try {
      Operation multiply = operations.multiply();
      return values.makesSmallerUnits()
          || (multiply != null
              && (operations.add() == null || gives(operations.add(), 2, 3, 5))
              && shrinksProducts(multiply));
    } catch (RuntimeException cannotTell) {
      return false;
    }
  }

  private boolean shrinksProducts(Operation multiply) {
    Object one = values.make(BigDecimal.ONE);
    if (one == null || !values.canCompare()) {
      return false;
    }
    // One times one is two where a product is a sum, as of decibels.
    Object product = multiply.of(one, values.make(BigDecimal.ONE));
    return !values.alsoMakes(product, Ratio.of(1)) && !values.alsoMakes(product, Ratio.of(2));
  }

  private boolean gives(@Nullable Operation operator, long left, long right, long expected) {
    Object first = values.make(BigDecimal.valueOf(left));
    Object second = values.make(BigDecimal.valueOf(right));
    return operator != null
        && first != null
        && second != null
        && !operations.same(first, second)
        && values.alsoMakes(operator.of(first, second), Ratio.of(expected));
  }

  @Override
  public Object from(Literal literal) {
    if (!makesNumbers()) {
      boolean otherUnit =
          !calls.isEmpty() && (!constructors || constructorsMakeNumbers()) && isInAnotherUnit();
      throw otherUnit
          ? new ArithmeticException(IN_ANOTHER_UNIT)
          : new LiteralException(withoutFactories);
    }
    Object value = isDoublePrecision() ? doubles.from(literal) : exactly(literal);
    if (value == null) {
      throw new ArithmeticException(LOSES_DIGITS);
    } else if (!isFinite(value) || values.holdsNaN(value, literal.isWiderThan(0))) {
      throw new ArithmeticException("it would not be finite");
    }
    return value;
  }

  /** An isFinite that is false for one asks something else, such as whether the ring is finite. */
  private boolean isFinite(Object value) {
    if (operations.isFinite(value)) {
      return true;
    }
    Object one = values.make(BigDecimal.ONE);
    return one != null && !operations.isFinite(one);
  }

  private @Nullable Object exactly(Literal literal) {
    if (literal.text().startsWith("-")
        && literal.isInteger()
        && !literal.isWiderThan(0)
        && literal.numerator().signum() == 0
        && isBinary()) {
      return calls.ofDouble(-0.0);
    }
    BigDecimal decimal = Approximations.terminating(literal);
    Object value = decimal != null ? calls.fromDecimal(decimal) : null;
    if (decimal != null && value != null) {
      return !isFinite(value) || isFaithful(value, Ratio.of(decimal)) ? value : null;
    }
    value = literal.isInteger() ? null : quotient(literal);
    if (value == null && decimal == null) {
      value = rounded(literal);
    }
    if (value != null || calls.takesBinary()) {
      return value != null ? value : doubles.from(literal);
    }
    throw new ArithmeticException(
        literal.isInteger()
            ? "no factory of the type takes a number so large"
            : "no factory of the type takes this fraction exactly");
  }

  private boolean isFaithful(Object value, Ratio number) {
    return values.keeps(value, number)
        || (precision.roundsAsFloating() && values.isNear(value, number));
  }

  /** Returns a ratio without a decimal form at the precision of a floating type. */
  private @Nullable Object rounded(Literal ratio) {
    if (context.getPrecision() > 0) {
      return calls.fromDecimal(ratio.toBigDecimal(context));
    }
    return calls.takesDigits() && precision.roundsAsFloating()
        ? Approximations.ofRatio(ratio, calls, operations)
        : null;
  }

  /** Divides two whole numbers in the type, if multiplying back shows that nothing was lost. */
  private @Nullable Object quotient(Literal literal) {
    Operation divide = operations.divide();
    Operation multiply = operations.multiply();
    Object one = values.make(BigDecimal.ONE);
    boolean floating = operations.isFloating() && (one == null || operations.isFinite(one));
    if (divide == null || multiply == null || floating || context.getPrecision() > 0) {
      return null;
    }
    BigInteger numerator = literal.numerator();
    BigInteger denominator = literal.denominator();
    Object top = whole(numerator);
    Object bottom = whole(denominator);
    if (top == null || bottom == null) {
      return null;
    }
    // Each operand is made afresh, since an operator may work in place.
    Object product = multiply.of(divide.of(top, bottom), whole(denominator));
    if (!operations.same(product, requireNonNull(whole(numerator)))) {
      return null;
    }
    Object quotient = divide.of(whole(numerator), whole(denominator));
    // A fixed-point product can round back to the numerator.
    return values.keeps(quotient, Ratio.of(literal)) || values.read(quotient) == null
        ? quotient
        : null;
  }

  private @Nullable Object whole(BigInteger number) {
    Object value = calls.fromDecimal(new BigDecimal(number));
    return value != null && values.keeps(value, Ratio.of(number)) ? value : null;
  }

  @Override
  public @Nullable Object fromText(String text) {
    return readsFreeText ? calls.fromText(text) : null;
  }

  @Override
  public Object fromDouble(double value, boolean single) {
    boolean asItIs =
        Double.isFinite(value)
            ? isBinary() && doubles.suits(value)
            : operations.isFloating() && makesNumbers();
    Object converted = asItIs ? calls.ofDouble(value) : null;
    boolean kept = converted != null && (Double.isFinite(value) || !operations.isFinite(converted));
    return converted != null && kept ? converted : Conversion.super.fromDouble(value, single);
  }

  @Override
  public @Nullable Object mathConstant(String name) {
    if (context.getPrecision() > 0) {
      return calls.fromDecimal(MathConstants.round(name, context));
    }
    return makesNumbers() && doubles.isAllThatItHolds()
        ? calls.ofDouble(MathConstants.asDouble(name))
        : null;
  }

  @Override
  public boolean keepsEveryDigit() {
    Literal third = Literal.parse("1/3");
    try {
      return values.keeps(from(third), Ratio.of(third));
    } catch (RuntimeException refused) {
      return false;
    }
  }

  @Override
  public boolean isDoublePrecision() {
    return calls.takesBinary()
        && doubles.isDoublePrecision()
        && !calls.takesDigits()
        && makesNumbers();
  }

  @Override
  public boolean isBinary() {
    return makesNumbers() && doubles.isBinary();
  }
}
