package io.numlit.runtime.ops;

import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.site.Messages;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Checks a site's operands, and picks the one that shows its type. {@code place} is for messages.
 */
public final class Operands {
  private Operands() {}

  /** Returns the operand if it is a {@code type}. */
  public static Object require(@Nullable Object operand, Class<?> type, String place) {
    if (operand == null || !type.isInstance(operand)) {
      throw misfit(operand, type, place);
    }
    return operand;
  }

  /** Returns the operand if its width, precision or size is the expected one. */
  public static Object requireFormat(
      Object operand, Object actual, Object expected, Class<?> type, String place) {
    if (actual != expected && !actual.equals(expected)) {
      throw Messages.at(
          place, Messages.mixedTypes(describe(type, expected), describe(type, actual)), null);
    }
    return operand;
  }

  /** Returns what a method gave, if that is a {@code type}. Its declaration leaves that open. */
  public static Object requireResult(Object result, Class<?> type, String method) {
    if (!type.isInstance(result)) {
      throw new LiteralException(
          method
              + " gave "
              + (result == null ? "null" : "a " + Messages.name(result.getClass()))
              + ", which is no "
              + Messages.name(type)
              + "; compute in a type that includes both");
    }
    return result;
  }

  /** Returns a quotient of whole numbers, if multiplying back has made no {@code difference}. */
  public static Object requireNoRemainder(Object quotient, int difference, String type) {
    if (difference != 0) {
      throw new ArithmeticException(
          "the operands are of the class "
              + type
              + ", whose division truncates, but T may be its superclass; give the method a"
              + " NumericType parameter that says which");
    }
    return quotient;
  }

  /** Returns an operand of a second type, such as a BigDecimal rate. */
  public static Object requirePlain(@Nullable Object operand, String place) {
    return require(operand, Number.class, place);
  }

  /** Returns the array, with {@code value} in every element. */
  public static Object[] filled(Object[] array, Object value) {
    Arrays.fill(array, value);
    return array;
  }

  private static String describe(Class<?> type, Object format) {
    return format instanceof NumericType<?>
        ? format.toString()
        : Messages.name(type) + " of " + format;
  }

  public static LiteralException misfit(@Nullable Object operand, Class<?> type, String place) {
    if (operand == null) {
      return Messages.at(
          place, "an operand is null; pass a number to every val(...) and bits(...)", null);
    }
    Class<?> actual = operand.getClass();
    String problem =
        Messages.name(type).equals(Messages.name(actual))
            ? Messages.mixedTypes(type.getName(), actual.getName())
            : Messages.mixedTypes(Messages.name(type), Messages.name(actual));
    return Messages.at(place, problem, null);
  }

  /** Throws a problem that was found while the site was planned. */
  @SuppressWarnings("DoNotCallSuggester") // Plans call it for the throw.
  public static Object refuse(String place, String problem, @Nullable Throwable cause) {
    throw Messages.at(place, problem, cause);
  }

  public static @Nullable Object either(@Nullable Object first, @Nullable Object second) {
    return first != null ? first : second;
  }

  /**
   * Returns the first element that is not null in an array of any depth, or else the class of its
   * elements. Anything but an array is returned as it is.
   */
  public static @Nullable Object elementOrClass(@Nullable Object witness) {
    return witness instanceof Object[] array ? search(array) : witness;
  }

  private static Object search(Object[] array) {
    for (Object element : array) {
      Object found = elementOrClass(element);
      if (found != null && !(found instanceof Class<?>)) {
        return found;
      }
    }
    Class<?> type = array.getClass();
    while (type.isArray()) {
      type = type.getComponentType();
    }
    return type;
  }

  @SuppressWarnings("ReferenceEquality") // It is for objects of which equal ones are one.
  public static boolean same(Object expected, @Nullable Object actual) {
    return expected == actual;
  }

  public static boolean matches(int expected, int actual) {
    return expected == actual;
  }

  public static boolean hasClass(@Nullable Object value, Class<?> type) {
    return value != null && value.getClass() == type;
  }

  @SuppressWarnings("ReferenceEquality") // It spares the usual case a call.
  public static boolean matches(@Nullable Object expected, @Nullable Object actual) {
    return expected == actual || (expected != null && expected.equals(actual));
  }
}
