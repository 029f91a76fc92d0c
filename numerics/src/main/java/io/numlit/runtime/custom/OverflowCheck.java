package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.builtin.RatioArithmetic;
import io.numlit.runtime.convert.ExactValues;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Detects overflow in a type that lacks an operator's {@code Exact} method, by exact arithmetic.
 */
final class OverflowCheck {
  private OverflowCheck() {}

  /** Whether the name with {@code Exact} appended is, by custom, its overflow-checked form. */
  static boolean canOverflow(String name) {
    return switch (name) {
      case "add",
          "subtract",
          "multiply",
          "divide",
          "floorDiv",
          "ceilDiv",
          "negate",
          "abs",
          "pow",
          "shiftLeft" ->
          true;
      default -> false;
    };
  }

  /**
   * Whether the type can be checked and should be. An integer type shows with an {@code Exact}
   * method that it counts wrapping as a fault, which a modular type does not. Any other is checked
   * if it adds and multiplies small numbers as usual, and can be read back.
   */
  static boolean applies(CustomArithmetic arithmetic) {
    return wholeReader(arithmetic) != null || arithmetic.canCheckRange();
  }

  private static @Nullable Node wholeReader(CustomArithmetic arithmetic) {
    Members members = arithmetic.members;
    boolean knowsOverflow =
        members.has("addExact") || members.has("subtractExact") || members.has("multiplyExact");
    return knowsOverflow && !arithmetic.accepts("0.5")
        ? members.call("toBigInteger", BigInteger.class, Node.argument(0))
        : null;
  }

  /**
   * {@code wrapping} is the type's operator on the first arguments. A second operand may be a long.
   */
  static Node plan(CustomArithmetic arithmetic, String name, Node wrapping, Node... operands) {
    Node whole = wholeReader(arithmetic);
    Node reader =
        whole != null
            ? whole
            : Callee.method(ExactValues.class, "read", Object.class)
                .call(arithmetic.exactValues(), Node.argument(0));
    Node[] exactOperands = new Node[operands.length];
    for (int i = 0; i < operands.length; i++) {
      Node argument = Node.argument(operands[i].type, i);
      exactOperands[i] = argument.type.isPrimitive() ? argument : Node.with(reader, argument);
    }
    Arithmetic exactType =
        whole != null
            ? requireNonNull(BuiltInTypes.of(BigInteger.class, MathContext.UNLIMITED))
            : new RatioArithmetic();
    Node exact =
        operands[operands.length - 1].type.isPrimitive()
            ? exactType.applyCount(name, true, exactOperands[0], exactOperands[1])
            : exactType.apply(name, true, exactOperands);
    if (exact == null) {
      return Node.with(wrapping, operands);
    }
    Node result = Node.argument(0);
    Node compared =
        whole != null
            ? Callee.method(
                    Orders.class, "requireExact", BigInteger.class, Object.class, BigInteger.class)
                .call(Node.argument(1), result, whole)
            : Callee.method(
                    ExactValues.class,
                    "requireInRange",
                    Object.class,
                    Ratio.class,
                    Object[].class,
                    boolean.class)
                .call(
                    arithmetic.exactValues(),
                    result,
                    Node.argument(1),
                    Node.argument(2),
                    Node.ofBoolean(arithmetic.dividesExactly()));
    Node given =
        whole != null
            ? Node.constant(null)
            : Node.array(Node.arguments(MethodType.genericMethodType(operands.length)));
    // The exact result comes first, since the operator may work in place on a value of its own.
    return Node.with(
        Node.with(
            Node.with(compared, Node.argument(1), Node.argument(0), Node.argument(2)),
            exact,
            wrapping,
            given),
        operands);
  }
}
