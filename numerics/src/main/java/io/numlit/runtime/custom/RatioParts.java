package io.numlit.runtime.custom;

import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the numerator and the denominator of a fraction type. */
public final class RatioParts {
  private RatioParts() {}

  /** Plans reading both as BigIntegers; null if the type has none. */
  public static Node @Nullable [] of(Members members, Node value) {
    for (Class<?> part : List.of(BigInteger.class, long.class, int.class)) {
      Node numerator = getter(members, part, value, "getNumerator", "numerator");
      Node denominator = getter(members, part, value, "getDenominator", "denominator");
      if (numerator != null && denominator != null) {
        return new Node[] {Helpers.toBigInteger(numerator), Helpers.toBigInteger(denominator)};
      }
    }
    return null;
  }

  private static @Nullable Node getter(
      Members members, Class<?> part, Node value, String bean, String plain) {
    Node found = members.call(bean, part, value);
    return found != null ? found : members.call(plain, part, value);
  }
}
