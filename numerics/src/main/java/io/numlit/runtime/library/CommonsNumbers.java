package io.numlit.runtime.library;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Apache Commons Numbers. */
final class CommonsNumbers implements Library {
  /** Complex has no factory for a real number alone. */
  @Override
  public @Nullable Node staticFactory(Members members, Class<?> parameter, Node number) {
    return parameter == double.class
        ? members.call(
            "ofCartesian",
            members.type,
            Types.repeat(parameter, 2),
            number,
            Node.constant(double.class, 0.0))
        : null;
  }

  /**
   * Works around the fractions' compareTo, which in 1.2 orders two negative values backwards.
   *
   * @see <a href="https://issues.apache.org/jira/browse/NUMBERS-207">NUMBERS-207</a>
   */
  @Override
  public @Nullable Node compare(CustomArithmetic arithmetic, int unordered) {
    Node[] first = Readers.ratioParts(arithmetic.members, Node.argument(0));
    Node[] second = Readers.ratioParts(arithmetic.members, Node.argument(1));
    Node compareTo =
        arithmetic.members.call("compareTo", int.class, Node.argument(0), Node.argument(1));
    if (first == null || second == null || compareTo == null || arithmetic.isFloating()) {
      return null;
    }
    Class<?>[] types = Types.repeat(BigInteger.class, 4);
    Node[] parts = {first[0], first[1], second[0], second[1]};
    return Node.when(
        Callee.method(Orders.class, "areNegative", types).call(parts),
        Callee.method(Orders.class, "compareNegative", types).call(parts),
        compareTo);
  }
}
