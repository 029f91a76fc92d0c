package io.numlit.wide.kernel;

import java.util.Arrays;

/**
 * {@link MontgomeryRing260} for the prime of the curve P-256, 2^256 - 2^224 + 2^192 + 2^96 - 1. A
 * multiple of it is mostly shifts, and the multiplier that clears a column is that column's digit.
 */
final class P256Ring extends MontgomeryRing260 {
  private static final long[] PRIME = {-1, 0xffffffffL, 0, 0xffffffff00000001L};

  /** 2^256 - 2^224 as a top digit, shifted for {@link #low} and {@link #high}. */
  private static final long TOP = ((1L << 48) - (1L << 16)) << SPARE;

  P256Ring(long[] modulus) {
    super(modulus);
    assert suits(modulus);
  }

  static boolean suits(long[] modulus) {
    return Arrays.equals(modulus, PRIME);
  }

  @Override
  <R> R reduce(
      long c0,
      long c1,
      long c2,
      long c3,
      long c4,
      long c5,
      long c6,
      long c7,
      long c8,
      long c9,
      Result<R> result) {
    long q = c0 & DIGIT_MASK;
    c1 += (c0 >>> DIGIT_BITS) + (q << 44 & DIGIT_MASK);
    c2 += q >>> 8;
    c3 += q << 36 & DIGIT_MASK;
    c4 += (q >>> 16) + low(q, TOP);
    c5 += high(q, TOP);

    q = c1 & DIGIT_MASK;
    c2 += (c1 >>> DIGIT_BITS) + (q << 44 & DIGIT_MASK);
    c3 += q >>> 8;
    c4 += q << 36 & DIGIT_MASK;
    c5 += (q >>> 16) + low(q, TOP);
    c6 += high(q, TOP);

    q = c2 & DIGIT_MASK;
    c3 += (c2 >>> DIGIT_BITS) + (q << 44 & DIGIT_MASK);
    c4 += q >>> 8;
    c5 += q << 36 & DIGIT_MASK;
    c6 += (q >>> 16) + low(q, TOP);
    c7 += high(q, TOP);

    q = c3 & DIGIT_MASK;
    c4 += (c3 >>> DIGIT_BITS) + (q << 44 & DIGIT_MASK);
    c5 += q >>> 8;
    c6 += q << 36 & DIGIT_MASK;
    c7 += (q >>> 16) + low(q, TOP);
    c8 += high(q, TOP);

    q = c4 & DIGIT_MASK;
    c5 += (c4 >>> DIGIT_BITS) + (q << 44 & DIGIT_MASK);
    c6 += q >>> 8;
    c7 += q << 36 & DIGIT_MASK;
    c8 += (q >>> 16) + low(q, TOP);
    c9 += high(q, TOP);

    return finish(c5, c6, c7, c8, c9, result);
  }
}
