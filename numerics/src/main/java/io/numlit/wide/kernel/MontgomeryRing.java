package io.numlit.wide.kernel;

/**
 * For an odd modulus. The element of x is x * R, where R is 2^(64 * length), so that reducing
 * divides by R instead of the modulus (Montgomery, "Modular multiplication without trial division",
 * 1985).
 */
final class MontgomeryRing extends Ring {
  private final long factor;
  private final long[] radixSquared;

  MontgomeryRing(long[] modulus) {
    super(modulus);
    factor = factorOf(modulus);
    radixSquared = radixSquared(modulus);
  }

  /** Returns -1 / modulus in 64 bits. Each Newton step doubles the three bits that are right. */
  static long factorOf(long[] modulus) {
    long inverse = modulus[0];
    for (int i = 0; i < 5; i++) {
      inverse *= 2 - modulus[0] * inverse;
    }
    return -inverse;
  }

  static long[] radixSquared(long[] modulus) {
    long[] power = new long[2 * modulus.length + 1];
    power[power.length - 1] = 1;
    return new LimbDivisor(modulus).remainder(power, modulus.length);
  }

  @Override
  public long[] enter(long[] number) {
    return multiply(number, radixSquared, number);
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
    for (int i = 0; i < length; i++) {
      // The row clears this limb, so it can hold the carry until that is added to the high half.
      product[i] = Products.addMultiple(product, i, modulus, length, product[i] * factor);
    }
    System.arraycopy(product, length, result, 0, length);
    return add(result, product, result);
  }
}
