package io.numlit.runtime.plan;

import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.ops.FloatingOperators;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.ops.Orders;
import java.math.BigInteger;

/**
 * Plans calls of the helpers that several layers need. Each names its helper in full, so that an
 * overload can never be taken for it.
 */
public final class Helpers {
  private Helpers() {}

  public static Node saturate(Node count) {
    return Callee.method(Counts.class, "saturate", long.class).call(count);
  }

  public static Node toInt(Node count) {
    return Callee.method(Counts.class, "toInt", long.class).call(count);
  }

  public static Node toLong(Node bigInteger) {
    return Callee.method(Counts.class, "of", BigInteger.class).call(bigInteger);
  }

  /** Takes an integer of any primitive type, or a BigInteger as it is. */
  public static Node toBigInteger(Node whole) {
    return whole.type.isPrimitive()
        ? Callee.method(BigInteger.class, "valueOf", long.class).call(whole)
        : whole;
  }

  public static Node isZero(Node comparison) {
    return Callee.method(Orders.class, "isZero", int.class).call(comparison);
  }

  public static Node compareDoubles(Node left, Node right, int unordered) {
    return Callee.method(FloatingOperators.class, "compare", double.class, double.class, int.class)
        .call(left, right, Node.ofInt(unordered));
  }

  public static Node hasClass(Node value, Class<?> type) {
    return Callee.method(Operands.class, "hasClass", Object.class, Class.class)
        .call(value, Node.constant(type));
  }

  /**
   * Plans whether a value equals the constant {@code expected}. An int is compared without a box.
   */
  public static Node matches(Node expected, Node actual) {
    if (actual.type == int.class) {
      return Callee.method(Operands.class, "matches", int.class, int.class)
          .call(Node.ofInt((Integer) expected.value()), actual);
    }
    return Callee.method(Operands.class, "matches", Object.class, Object.class)
        .call(expected, actual);
  }

  public static Node requireInstance(Node operand, Class<?> type, String place) {
    return Callee.method(Operands.class, "require", Object.class, Class.class, String.class)
        .call(operand, Node.constant(type), Node.constant(place));
  }

  /**
   * Plans the smaller or the larger of two objects, where {@code order} compares arguments 0 and 1
   * and puts a NaN on the side that is sought. As in {@link Math#min}, a NaN is the result.
   */
  public static Node extreme(Node order, boolean least, Node left, Node right) {
    Node first = Node.argument(0);
    Node second = Node.argument(1);
    Node secondIsNaN = not(isZero(Node.with(order, second, second)));
    Node secondWins =
        Callee.method(Orders.class, "opposes", int.class, int.class)
            .call(order, Node.ofInt(least ? -1 : 1));
    return Node.with(Node.when(either(secondIsNaN, secondWins), second, first), left, right);
  }

  public static Node both(Node first, Node second) {
    return Node.when(first, second, Node.ofBoolean(false));
  }

  public static Node either(Node first, Node second) {
    return Node.when(first, Node.ofBoolean(true), second);
  }

  public static Node not(Node test) {
    return Node.when(test, Node.ofBoolean(false), Node.ofBoolean(true));
  }
}
