package io.numlit.wide.kernel;

/** Reduces by long division with a prepared reciprocal, which suits any modulus. */
final class DividingRing extends ArrayRing {
  private final LimbDivisor divisor;

  DividingRing(long[] modulus) {
    super(modulus);
    divisor = new LimbDivisor(modulus);
  }

  @Override
  public long[] multiply(long[] a, long[] b, long[] result) {
    long[] rest = divisor.remainder(Products.multiply(a, b), result.length);
    System.arraycopy(rest, 0, result, 0, result.length);
    return result;
  }
}
