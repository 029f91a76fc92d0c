package io.numlit.runtime.library;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/** The complex numbers of Hipparchus, Commons Math and Commons Numbers, and those like them. */
final class ComplexNumbers implements Library {
  /** Hipparchus gives them a compareTo, for sorting. */
  @Override
  public boolean isUnordered(Members members) {
    return members.has("getImaginary");
  }

  /** Their equals tells the two zeros apart and takes NaN for itself, unlike {@code ==}. */
  @Override
  public @Nullable Node differ(CustomArithmetic arithmetic) {
    Node real = partsDiffer(arithmetic.members, "getReal");
    Node imaginary = partsDiffer(arithmetic.members, "getImaginary");
    return real == null || imaginary == null
        ? null
        : Node.when(Helpers.isZero(real), imaginary, Node.ofInt(1));
  }

  private static @Nullable Node partsDiffer(Members members, String getter) {
    Node first = members.call(getter, double.class, Node.argument(0));
    Node second = members.call(getter, double.class, Node.argument(1));
    return first == null || second == null ? null : Helpers.compareDoubles(first, second, 1);
  }
}
