package io.numlit.runtime.custom;

import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Powers;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Plans a whole power in a custom type: by its own method, else by repeated squaring. */
final class Power {
  private Power() {}

  static @Nullable Node plan(
      CustomArithmetic arithmetic, boolean checked, Node base, Node exponent) {
    Node value = Node.argument(0);
    Node count = Node.argument(long.class, 1);
    // An integer type may read a negative exponent as a huge one.
    if (arithmetic.members.has("toBigInteger")
        && arithmetic.accepts("1")
        && !arithmetic.accepts("0.5")) {
      count = Callee.method(Counts.class, "exponent", long.class).call(count);
    }
    // A fraction's size has no bound of its own.
    Node[] parts = RatioParts.of(arithmetic.members, value);
    if (parts != null) {
      count =
          Callee.method(
                  Counts.class, "exponentOfRatio", BigInteger.class, BigInteger.class, long.class)
              .call(parts[0], parts[1], count);
    }
    Node power = arithmetic.counted("pow", value, count);
    power = power != null ? power : bySquaring(arithmetic, checked, value, count);
    return power == null ? null : Node.with(power, base, exponent);
  }

  private static @Nullable Node bySquaring(
      CustomArithmetic arithmetic, boolean checked, Node value, Node count) {
    Node multiply = arithmetic.apply("multiply", checked, Node.argument(0), Node.argument(1));
    if (multiply == null) {
      return null;
    }
    return Callee.method(
            Powers.class,
            "raise",
            Object.class,
            long.class,
            Operation.class,
            Operation.class,
            Operation.class)
        .call(
            value,
            count,
            Node.operation(multiply),
            Node.operation(arithmetic.fromLong(Node.argument(0))),
            Node.operation(fractionalDivision(arithmetic)));
  }

  /** Returns null for a type in which a half is zero. */
  private static @Nullable Node fractionalDivision(CustomArithmetic arithmetic) {
    Node divide = arithmetic.apply("divide", false, Node.argument(0), Node.argument(1));
    Conversion whole = arithmetic.conversion();
    try {
      return divide == null
              || arithmetic
                  .operations()
                  .same(divide.value(whole.fromLong(1), whole.fromLong(2)), whole.fromLong(0))
          ? null
          : divide;
    } catch (RuntimeException cannotTell) {
      return null;
    }
  }
}
