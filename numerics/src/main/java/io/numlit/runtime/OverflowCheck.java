package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Detects overflow for a fixed-width type that has only some of the {@code Exact} methods, by
 * repeating the operation on BigInteger. Having {@code addExact} shows that it counts wrapping as a
 * fault, which a modular type does not.
 */
final class OverflowCheck {
  private final Class<?> type;
  private final Node wrapping;
  private final Node toBigInteger;
  private final Node exact;

  private OverflowCheck(Class<?> type, Node wrapping, Node toBigInteger, Node exact) {
    this.type = type;
    this.wrapping = wrapping;
    this.toBigInteger = toBigInteger;
    this.exact = exact;
  }

  /** {@code wrapping} is the type's operator on the first arguments, if it has one. */
  static @Nullable Node plan(
      Members members, String name, @Nullable Node wrapping, Node... operands) {
    Node toBigInteger = members.call("toBigInteger", BigInteger.class, Node.argument(0));
    if (wrapping == null || toBigInteger == null || !members.has("addExact")) {
      return null;
    }
    Node[] arguments = Node.arguments(MethodType.genericMethodType(operands.length));
    Node exact = requireNonNull(new BigIntegerArithmetic().apply(name, true, arguments));
    OverflowCheck check = new OverflowCheck(members.type, wrapping, toBigInteger, exact);
    return Node.callOn(
        check, "apply", operands[0], operands.length == 2 ? operands[1] : Node.constant(0L));
  }

  Object apply(Object left, Object right) {
    Object expected = exact.value(whole(left), whole(right));
    Object result = wrapping.value(left, right);
    if (!whole(result).equals(expected)) {
      throw new ArithmeticException("the result does not fit " + Messages.name(type));
    }
    return result;
  }

  private Object whole(Object value) {
    return value instanceof Long count ? BigInteger.valueOf(count) : toBigInteger.value(value);
  }
}
