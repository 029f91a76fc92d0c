package io.numlit.runtime.custom;

import io.numlit.runtime.plan.Node;
import java.util.HashMap;
import java.util.Map;

/** What kind of number a type is, found by trying its constants and operators. */
final class TypeTraits {
  /** More places than a fixed-point type has, and a number that a floating type still holds. */
  private static final String TINY = "1e-300";

  private static final String HUGE = "1e30000";

  private final CustomArithmetic arithmetic;
  private final Map<String, Boolean> accepted = new HashMap<>();

  TypeTraits(CustomArithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  boolean accepts(String number) {
    Boolean known = accepted.get(number);
    if (known == null) {
      try {
        arithmetic.convert(number);
        known = true;
      } catch (RuntimeException | AssertionError refused) {
        known = false;
      }
      accepted.put(number, known);
    }
    return known;
  }

  boolean isUnsigned() {
    return accepts("1") && !accepts("-1");
  }

  boolean holdsOnlyWholeNumbers() {
    return accepts("1") && !accepts("0.5");
  }

  boolean isBoundedInteger() {
    return holdsOnlyWholeNumbers() && isBounded() && !dividesIntoFractions();
  }

  /** Whether the type takes some fractions and refuses others for their digits. */
  boolean refusesLongFractions() {
    return accepts("0.5")
        && !accepts("1/3")
        && !accepts(TINY)
        && !accepts("0.".concat("3".repeat(300)));
  }

  /** Whether the operator is missing, or gives this result. */
  boolean gives(String operator, String left, String right, String expected) {
    Node call = arithmetic.trusted(operator);
    try {
      return call == null
          || same(call.value(arithmetic.convert(left), arithmetic.convert(right)), expected);
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
  }

  /** Whether small numbers add and multiply as usual, which a sum that is a minimum does not. */
  boolean isOrdinary() {
    return gives("add", "2", "3", "5") && gives("multiply", "2", "3", "6");
  }

  boolean isBounded() {
    return accepts("1") && !accepts(HUGE);
  }

  /** Whether the type holds any decimal, but divides only to some number of places. */
  boolean dividesCoarsely() {
    return accepts("1e-30")
        && accepts("1.25e-31")
        && isOrdinary()
        && !gives("divide", "1e-30", "8", "1.25e-31");
  }

  /**
   * Whether a method with a customary name does something else: a {@code round} whose ties go away
   * from zero, or the {@code remainder} of a field, which is always zero.
   */
  boolean contradictsName(String name, Node call) {
    boolean round = name.equals("round");
    try {
      Object result = call.value(arithmetic.convert(round ? "-2.5" : "7"), arithmetic.convert("3"));
      return isOrdinary() && same(result, round ? "-3" : "0");
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
  }

  /** Whether a half is not zero. */
  boolean dividesIntoFractions() {
    Node divide = arithmetic.trusted("divide");
    try {
      return divide != null
          && !same(divide.value(arithmetic.convert("1"), arithmetic.convert("2")), "0");
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
  }

  /** Whether repeated division ends at zero while the last step still changes a sum with one. */
  boolean hasFixedPlaces() {
    Node divide = arithmetic.trusted("divide");
    Node add = arithmetic.trusted("add");
    if (divide == null || add == null || arithmetic.isFloating()) {
      return false;
    }
    try {
      Object last = arithmetic.convert("1");
      for (int i = 0; i < 100; i++) {
        Object next = divide.value(last, arithmetic.convert("5"));
        if (same(next, "0")) {
          return !same(add.value(last, arithmetic.convert("1")), "1");
        }
        last = next;
      }
      return false;
    } catch (RuntimeException | AssertionError cannotTell) {
      return false;
    }
  }

  private boolean same(Object value, String number) {
    return arithmetic.operations().same(value, arithmetic.convert(number));
  }
}
