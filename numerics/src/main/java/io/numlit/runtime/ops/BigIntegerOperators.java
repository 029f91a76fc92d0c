package io.numlit.runtime.ops;

import java.math.BigInteger;

/** The operators and functions that BigInteger lacks, or has only for an {@code int}. */
public final class BigIntegerOperators {
  private BigIntegerOperators() {}

  public static BigInteger floorDiv(BigInteger a, BigInteger b) {
    return a.subtract(floorMod(a, b)).divide(b);
  }

  public static BigInteger floorMod(BigInteger a, BigInteger b) {
    BigInteger rest = a.remainder(b);
    return rest.signum() == -b.signum() ? rest.add(b) : rest;
  }

  public static BigInteger ceilDiv(BigInteger a, BigInteger b) {
    return floorDiv(a.negate(), b).negate();
  }

  public static BigInteger ceilMod(BigInteger a, BigInteger b) {
    return floorMod(a.negate(), b).negate();
  }

  public static BigInteger signum(BigInteger a) {
    return BigInteger.valueOf(a.signum());
  }

  public static BigInteger fma(BigInteger a, BigInteger b, BigInteger c) {
    return a.multiply(b).add(c);
  }

  public static BigInteger pow(BigInteger base, BigInteger exponent) {
    return pow(base, Counts.of(exponent));
  }

  public static BigInteger pow(BigInteger base, long exponent) {
    Counts.checkPower(base, Counts.exponent(exponent));
    // Only 0, 1 and -1 pass the check with such an exponent, and for them its parity is enough.
    return base.pow((int) (exponent > Integer.MAX_VALUE ? 2 + exponent % 2 : exponent));
  }

  public static BigInteger shiftLeft(BigInteger a, long count) {
    return a.shiftLeft(Counts.shift(count));
  }

  public static BigInteger shiftLeft(BigInteger a, BigInteger count) {
    return shiftLeft(a, Counts.of(count));
  }

  public static BigInteger shiftLeftExact(BigInteger a, long count) {
    Counts.checkBits(a.signum() == 0 ? 0 : (double) count);
    return shiftLeft(a, count);
  }

  public static BigInteger shiftLeftExact(BigInteger a, BigInteger count) {
    return shiftLeftExact(a, Counts.of(count));
  }

  public static BigInteger shiftRight(BigInteger a, long count) {
    return a.shiftRight(Counts.shift(count));
  }

  public static BigInteger shiftRight(BigInteger a, BigInteger count) {
    return shiftRight(a, Counts.of(count));
  }

  public static BigInteger unsignedShiftRight(BigInteger a, long count) {
    if (a.signum() < 0) {
      throw new ArithmeticException(
          ">>> of a negative BigInteger has no value, as it has no width; use >>");
    }
    return shiftRight(a, count);
  }

  public static BigInteger unsignedShiftRight(BigInteger a, BigInteger count) {
    return unsignedShiftRight(a, Counts.of(count));
  }

  /** Nothing calls this, so it is gone if a shrinker has been at the class. */
  public static void kept() {}
}
