package io.numlit.runtime;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls on argument 0 that give the parts of a fraction type. */
record RatioParts(Node numerator, Node denominator) {
  static @Nullable RatioParts of(Members members) {
    for (Class<?> part : List.of(BigInteger.class, long.class, int.class)) {
      Node numerator = getter(members, part, "getNumerator", "numerator");
      Node denominator = getter(members, part, "getDenominator", "denominator");
      if (numerator != null && denominator != null) {
        return new RatioParts(numerator, denominator);
      }
    }
    return null;
  }

  private static @Nullable Node getter(Members members, Class<?> part, String bean, String plain) {
    Node found = members.call(bean, part, Node.argument(0));
    return found != null ? found : members.call(plain, part, Node.argument(0));
  }

  /** Refuses a power whose parts would be too large to build. */
  void checkPower(Object base, long exponent) {
    Counts.checkPower(whole(numerator, base), exponent);
    Counts.checkPower(whole(denominator, base), exponent);
  }

  /** The compareTo of Commons Numbers 1.2 orders two negative fractions backwards. */
  int order(Node compareTo, Object a, Object b) {
    BigInteger belowA = whole(denominator, a);
    BigInteger belowB = whole(denominator, b);
    BigInteger aboveA = whole(numerator, a);
    BigInteger aboveB = whole(numerator, b);
    return aboveA.signum() * belowA.signum() < 0 && aboveB.signum() * belowB.signum() < 0
        ? aboveB.multiply(belowA).abs().compareTo(aboveA.multiply(belowB).abs())
        : (Integer) compareTo.value(a, b);
  }

  private static BigInteger whole(Node part, Object value) {
    Number number = (Number) part.value(value);
    return number instanceof BigInteger big ? big : BigInteger.valueOf(number.longValue());
  }
}
