package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Compares values of a floating type as Java compares doubles: NaN is unordered and the two zeros
 * are equal, which no {@code compareTo} may say. Each field is a call on arguments 0 and 1.
 */
final class Comparison {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);

  private final @Nullable Node isNaN;
  private final @Nullable Node isZero;
  private final @Nullable Node lessThan;
  private final @Nullable Node compareTo;
  private final @Nullable Node approximate;
  private final @Nullable Node subtract;

  private Comparison(CustomArithmetic arithmetic) {
    Members members = arithmetic.members;
    isNaN = members.call("isNaN", boolean.class, FIRST);
    isZero = members.call("isZero", boolean.class, FIRST);
    lessThan = members.call("lessThan", boolean.class, FIRST, SECOND);
    Node real = members.call("getReal", double.class, FIRST);
    approximate = real != null ? real : members.call("doubleValue", double.class, FIRST);
    subtract = arithmetic.apply("subtract", false, FIRST, SECOND);
    // Some derivative types break a tie of values by the derivatives.
    boolean byValue = arithmetic.hasDerivatives() && approximate != null && subtract != null;
    compareTo = byValue ? null : members.call("compareTo", int.class, FIRST, SECOND);
  }

  static @Nullable Node planOrder(
      CustomArithmetic arithmetic, Node left, Node right, int unordered) {
    Members members = arithmetic.members;
    if (members.has("getImaginary")) {
      return null;
    }
    if (!arithmetic.isFloating()) {
      Node compareTo = members.call("compareTo", int.class, FIRST, SECOND);
      RatioParts parts = RatioParts.of(members);
      return compareTo != null && parts != null
          ? Node.callOn(parts, "order", Node.constant(compareTo), left, right)
          : members.call("compareTo", int.class, left, right);
    }
    Comparison comparison = new Comparison(arithmetic);
    boolean ordered =
        comparison.compareTo != null
            || comparison.lessThan != null
            || (comparison.approximate != null && comparison.subtract != null);
    return ordered ? Node.callOn(comparison, "order", left, right, Node.ofInt(unordered)) : null;
  }

  /** For a type without an order: by its parts if it is complex, else by its own equals. */
  static @Nullable Node planEquality(Members members, Node left, Node right) {
    Node real = members.call("getReal", double.class, FIRST);
    Node imaginary = members.call("getImaginary", double.class, FIRST);
    if (real != null && imaginary != null) {
      return Node.call(
          Comparison.class,
          "partsDiffer",
          Node.constant(real),
          Node.constant(imaginary),
          left,
          right);
    }
    boolean byValue = members.find("equals", boolean.class, members.type, Object.class) != null;
    return byValue ? Node.call(Comparison.class, "unequal", left, right) : null;
  }

  static @Nullable Node planExtreme(Arithmetic arithmetic, boolean least, Node left, Node right) {
    Node order = arithmetic.compare(FIRST, SECOND, least ? -1 : 1);
    return order == null
        ? null
        : Node.call(
            Comparison.class,
            "extreme",
            Node.constant(order),
            Node.ofInt(least ? -1 : 1),
            left,
            right);
  }

  /** Whether two values are known to be equal. */
  static boolean same(Arithmetic arithmetic, Object a, Object b) {
    if (a.equals(b)) {
      return true;
    }
    Node differ = arithmetic.differ(arithmetic.constant(a), arithmetic.constant(b));
    return differ != null && differ.value().equals(0);
  }

  static int partsDiffer(Node real, Node imaginary, Object a, Object b) {
    return number(real, a) == number(real, b) && number(imaginary, a) == number(imaginary, b)
        ? 0
        : 1;
  }

  static int unequal(Object a, Object b) {
    return a.equals(b) ? 0 : 1;
  }

  /** As in {@link Math#min}, a NaN on either side is the result. */
  static Object extreme(Node order, int wanted, Object a, Object b) {
    boolean secondIsNaN = !order.value(b, b).equals(0);
    return secondIsNaN || (Integer) order.value(a, b) * (long) wanted < 0 ? b : a;
  }

  int order(Object a, Object b, int unordered) {
    if (holds(isNaN, a) || holds(isNaN, b)) {
      return unordered;
    }
    if (lessThan != null) {
      return holds(lessThan, a, b) ? -1 : holds(lessThan, b, a) ? 1 : 0;
    }
    if (approximate != null) {
      double x = number(approximate, a);
      double y = number(approximate, b);
      if (x != y) {
        return FloatingArithmetic.order(x, y, unordered);
      }
      if (subtract != null && (compareTo == null || (x == 0 && isZero == null))) {
        // Equal infinities differ by NaN.
        return FloatingArithmetic.order(number(approximate, subtract.value(a, b)), 0, 0);
      }
    }
    return holds(isZero, a) && holds(isZero, b)
        ? 0
        : (Integer) requireNonNull(compareTo).value(a, b);
  }

  private static boolean holds(@Nullable Node test, Object... values) {
    return test != null && (Boolean) test.value(values);
  }

  private static double number(Node part, Object value) {
    return (Double) part.value(value);
  }
}
