package io.numlit.runtime.ops;

import io.numlit.runtime.site.Messages;
import java.math.BigInteger;

/** The small steps from which comparisons of other people's types are planned. */
public final class Orders {
  private Orders() {}

  public static boolean isZero(int comparison) {
    return comparison == 0;
  }

  public static int zeroOrOne(int comparison) {
    return comparison == 0 ? 0 : 1;
  }

  /** Whether {@code comparison} has the sign opposite to {@code wanted}. */
  public static boolean opposes(int comparison, int wanted) {
    return comparison * (long) wanted < 0;
  }

  /** Whether two fractions, given by their parts, are both negative. */
  public static boolean areNegative(
      BigInteger above, BigInteger below, BigInteger otherAbove, BigInteger otherBelow) {
    return above.signum() * below.signum() < 0 && otherAbove.signum() * otherBelow.signum() < 0;
  }

  /** Compares two negative fractions, given by their parts. */
  public static int compareNegative(
      BigInteger above, BigInteger below, BigInteger otherAbove, BigInteger otherBelow) {
    return otherAbove.multiply(below).abs().compareTo(above.multiply(otherBelow).abs());
  }

  /** Returns {@code result}, unless its value is not the exact one. */
  public static Object requireExact(BigInteger exact, Object result, BigInteger actual) {
    if (!actual.equals(exact)) {
      throw new ArithmeticException("the result does not fit " + Messages.name(result.getClass()));
    }
    return result;
  }
}
