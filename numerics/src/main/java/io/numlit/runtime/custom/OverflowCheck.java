package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Detects overflow for a fixed-width type that has only some of the {@code Exact} methods, by
 * repeating the operation on BigInteger. Having {@code addExact} shows that it counts wrapping as a
 * fault, which a modular type does not.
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

  /** {@code wrapping} is the type's operator on the first arguments, if it has one. */
  static @Nullable Node plan(
      Members members, String name, @Nullable Node wrapping, Node... operands) {
    Node toBigInteger = members.call("toBigInteger", BigInteger.class, Node.argument(0));
    if (wrapping == null || toBigInteger == null || !members.has("addExact")) {
      return null;
    }
    Node[] whole = new Node[operands.length];
    for (int i = 0; i < whole.length; i++) {
      Node argument = Node.argument(operands[i].type, i);
      whole[i] =
          argument.type.isPrimitive()
              ? Helpers.toBigInteger(argument)
              : Node.with(toBigInteger, argument);
    }
    Arithmetic exact = requireNonNull(BuiltInTypes.of(BigInteger.class, MathContext.UNLIMITED));
    Node compared =
        Callee.method(
                Orders.class, "requireExact", BigInteger.class, Object.class, BigInteger.class)
            .call(Node.argument(1), Node.argument(0), toBigInteger);
    return Node.with(
        Node.with(compared, wrapping, requireNonNull(exact.apply(name, true, whole))), operands);
  }
}
