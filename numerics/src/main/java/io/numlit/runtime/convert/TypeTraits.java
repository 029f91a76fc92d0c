package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Ratio;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** What kind of number a type is, found by trying its constants and operators. */
public final class TypeTraits {
  /** More places than a fixed-point type has, and a number that a floating type still holds. */
  private static final String TINY = "1e-300";

  private static final String HUGE = "1e30000";

  private final SiteConversion conversion;
  private final ValueOperations operations;

  public TypeTraits(SiteConversion conversion, ValueOperations operations) {
    this.conversion = conversion;
    this.operations = operations;
  }

  public static boolean accepts(SiteConversion conversion, String number) {
    try {
      conversion.fromText(number);
      return true;
    } catch (RuntimeException | AssertionError refused) {
      return false;
    }
  }

  private boolean accepts(String number) {
    return accepts(conversion, number);
  }

  public boolean isBoundedInteger() {
    return accepts("1") && !accepts("0.5") && !dividesIntoFractions() && !accepts(HUGE);
  }

  /** Whether the type has fractions, but holds or divides them only to some number of places. */
  public boolean isFixedPoint() {
    return refusesLongFractions() || (!operations.isFloating() && dividesCoarsely());
  }

  private boolean refusesLongFractions() {
    return accepts("0.5")
        && !accepts("1/3")
        && !accepts(TINY)
        && !accepts(
            BigDecimal.ONE.divide(BigDecimal.valueOf(3), 300, RoundingMode.DOWN).toString());
  }

  private boolean dividesCoarsely() {
    return accepts("1e-30")
        && accepts("1.25e-31")
        && isOrdinary()
        && !gives(operations.divide(), "1e-30", "8", "1.25e-31");
  }

  /** Whether the type has a limited range, and adds and multiplies as usual within it. */
  public boolean canOverflow() {
    return accepts("1") && !accepts(HUGE) && isOrdinary();
  }

  public boolean isReadExactly(ExactValues exact) {
    return exact.values().read(of("1")) != null;
  }

  public boolean holdsAThird(ExactValues exact) {
    return accepts("1/3") && exact.read(of("1/3")).compareTo(Ratio.of(Literal.parse("1/3"))) == 0;
  }

  /** Whether small numbers add and multiply as usual, which a sum that is a minimum does not. */
  private boolean isOrdinary() {
    return gives(operations.add(), "2", "3", "5") && gives(operations.multiply(), "2", "3", "6");
  }

  /** Whether the operator is missing, or gives this result. */
  private boolean gives(@Nullable Operation operator, String left, String right, String expected) {
    try {
      return operator == null || same(operator.of(of(left), of(right)), expected);
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
  }

  /** Whether its ties go away from zero, unlike those of {@link Math#round}. */
  public boolean roundsOtherwise(Operation round) {
    return gives(round, "-2.5", "3", "-3") && isOrdinary();
  }

  /** Whether it is the remainder of a field, which is always zero. */
  public boolean leavesNoRemainder(Operation remainder) {
    return gives(remainder, "7", "3", "0") && isOrdinary();
  }

  /** Whether a half is not zero. */
  public boolean dividesIntoFractions() {
    Operation divide = operations.divide();
    try {
      return divide != null && !same(divide.of(of("1"), of("2")), "0");
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
  }

  /** Whether repeated division ends at zero while the last step still changes a sum with one. */
  public boolean hasFixedPlaces() {
    Operation divide = operations.divide();
    Operation add = operations.add();
    if (divide == null || add == null) {
      return false;
    }
    try {
      Object last = of("1");
      for (int i = 0; i < 100; i++) {
        Object next = divide.of(last, of("5"));
        if (same(next, "0")) {
          return !same(add.of(last, of("1")), "1");
        }
        last = next;
      }
      return false;
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
  }

  private Object of(String number) {
    return conversion.fromText(number);
  }

  private boolean same(Object value, String number) {
    return operations.same(value, of(number));
  }
}
