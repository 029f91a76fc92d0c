package io.numlit.runtime.ops;

import io.numlit.runtime.site.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The small steps from which comparisons of other people's types are planned. */
public final class Orders {
  private Orders() {}

  public static boolean isZero(int comparison) {
    return comparison == 0;
  }

  public static int zeroOrOne(int comparison) {
    return comparison == 0 ? 0 : 1;
  }

  /** Whether {@code comparison} has the sign opposite to {@code wanted}. */
  public static boolean opposes(int comparison, int wanted) {
    return comparison * (long) wanted < 0;
  }

  /** Whether two values both print as a zero, of either sign. */
  public static boolean printAsZero(Object first, Object second) {
    String zero = "[-+]?0*\\.?0*([eE][-+]?[0-9]+)?";
    return first.toString().matches(zero) && second.toString().matches(zero);
  }

  /** Whether two fields are equal, without regard to a BigDecimal's scale or a zero's sign. */
  public static boolean equalByValue(@Nullable Object first, @Nullable Object second) {
    if (first instanceof BigDecimal a && second instanceof BigDecimal b) {
      return a.compareTo(b) == 0;
    } else if ((first instanceof Double || first instanceof Float) && second instanceof Number b) {
      return ((Number) first).doubleValue() == b.doubleValue();
    }
    return Objects.equals(first, second);
  }

  /** Whether two fractions, given by their parts, are both negative. */
  public static boolean areNegative(
      BigInteger above, BigInteger below, BigInteger otherAbove, BigInteger otherBelow) {
    return above.signum() * below.signum() < 0 && otherAbove.signum() * otherBelow.signum() < 0;
  }

  /** Compares two negative fractions, given by their parts. */
  public static int compareNegative(
      BigInteger above, BigInteger below, BigInteger otherAbove, BigInteger otherBelow) {
    return otherAbove.multiply(below).abs().compareTo(above.multiply(otherBelow).abs());
  }

  /** Refuses to order amounts in two currencies. The type may have thrown for {@code asked}. */
  @SuppressWarnings("DoNotCallSuggester") // Plans call it for the throw.
  public static int refuseCurrencies(boolean asked, Object currency, Object other) {
    throw new ArithmeticException(
        "amounts in " + currency + " and " + other + " have no order; convert one of them first");
  }

  /**
   * Compares two rows of numbers, each a {@code double[]} or an array of objects, place by place.
   *
   * @param ordered whether the places must agree; otherwise the result is zero only if all are
   *     equal
   */
  public static int compareRows(Object first, Object second, Operation compare, boolean ordered) {
    Object[] left = boxed(first);
    Object[] right = boxed(second);
    int found = 0;
    for (int i = 0; i < left.length; i++) {
      int next = Integer.signum((Integer) compare.of(left[i], right[i]));
      if (ordered && i > 0 && next != found) {
        throw new ArithmeticException(
            "the components of the tuples do not compare alike; compare them one by one");
      }
      found = ordered ? next : found | next;
    }
    return found;
  }

  private static Object[] boxed(Object row) {
    if (!(row instanceof double[] numbers)) {
      return (Object[]) row;
    }
    Object[] boxes = new Object[numbers.length];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = numbers[i];
    }
    return boxes;
  }

  /** Returns a count that was read from a value, if converting it back gave that value. */
  public static BigInteger requireWhole(BigInteger count, int difference, Object value) {
    if (difference != 0) {
      throw new ArithmeticException(
          value
              + " is not a whole number, as the type's operator needs; use a type with such an operator for fractions");
    }
    return count;
  }

  /** Returns {@code result}, unless its value is not the exact one. */
  public static Object requireExact(BigInteger exact, Object result, BigInteger actual) {
    if (!actual.equals(exact)) {
      throw new ArithmeticException("the result does not fit " + Messages.name(result.getClass()));
    }
    return result;
  }
}
