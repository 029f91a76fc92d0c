package io.numlit.wide.kernel;

/**
 * For an odd modulus. The element of x is x * R, where R is 2^(64 * length), so that reducing
 * divides by R instead of the modulus (Montgomery, "Modular multiplication without trial division",
 * 1985). The reduction is the Handbook's algorithm 14.32.
 */
class MontgomeryRing extends ArrayRing {
  final long factor;
  private final long[] radixSquared;

  MontgomeryRing(long[] modulus) {
    super(modulus);
    assert (modulus[0] & 1) == 1;
    factor = factorOf(modulus);
    radixSquared = radixSquared(modulus);
  }

  /**
   * Returns {@code -1 / modulus} modulo 2^64. An odd number is its own inverse in the low three
   * bits, and each step of Newton's method doubles the number of bits that are right.
   */
  static final long factorOf(long[] modulus) {
    long inverse = modulus[0];
    for (int i = 0; i < 5; i++) {
      inverse *= 2 - modulus[0] * inverse;
    }
    return -inverse;
  }

  /** Returns R^2, reduced. Multiplying by it turns a number into its element. */
  static final long[] radixSquared(long[] modulus) {
    return powerOfTwo(2 * Long.SIZE * modulus.length, modulus);
  }

  static final long[] powerOfTwo(int exponent, long[] modulus) {
    long[] power = new long[exponent / Long.SIZE + 1];
    power[power.length - 1] = 1L << (exponent % Long.SIZE);
    return new LimbDivisor(modulus).remainder(power, modulus.length);
  }

  @Override
  long[] scale(long[] unscaled) {
    return multiply(unscaled, radixSquared, unscaled);
  }

  @Override
  public long[] leave(long[] element) {
    return reduce(Limbs.resize(element, 2 * element.length, 0), new long[element.length]);
  }

  @Override
  public long[] multiply(long[] a, long[] b, long[] result) {
    return reduce(Products.multiply(a, b), result);
  }

  private long[] reduce(long[] product, long[] result) {
    int length = result.length;
    assert isElement(Limbs.shiftRight(product, 64 * length, 0, new long[length]));
    for (int i = 0; i < length; i++) {
      // Adding this multiple makes limb i zero, so the limb is free to keep the carry. All the
      // carries are added to the high half at the end.
      product[i] = Products.addMultiple(product, i, modulus, length, product[i] * factor);
    }
    System.arraycopy(product, length, result, 0, length);
    return add(result, product, result);
  }
}
