package io.numlit.wide.kernel;

/** As {@link MontgomeryRing}, for three or four limbs and with R = 2^260. */
class MontgomeryRing260 extends Ring260 {
  /** {@code -1 / modulus} modulo 2^52, at the top of the word. */
  private final long factor;

  private final Element260 radixSquared;
  private final long twice0 = 2 * m0;
  private final long twice1 = 2 * m1;
  private final long twice2 = 2 * m2;
  private final long twice3 = 2 * m3;
  private final long twice4 = 2 * m4;

  MontgomeryRing260(long[] modulus) {
    super(modulus);
    assert (m0 & 1) == 1;
    factor = MontgomeryRing.factorOf(modulus) << SPARE;
    radixSquared = split(MontgomeryRing.powerOfTwo(2 * 5 * DIGIT_BITS, modulus));
  }

  @Override
  Element260 scale(Element260 unscaled) {
    return multiply(unscaled, radixSquared, unscaled);
  }

  @Override
  public long[] leave(Element260 a) {
    return limbsOf(reduce(a.d0, a.d1, a.d2, a.d3, a.d4, 0, 0, 0, 0, 0, blank()));
  }

  /**
   * Each round adds the multiple of the modulus that rounds the lowest column up to a whole carry.
   * R is at least 16 times the modulus, so the result is at most a sixteenth above the modulus. A
   * multiplier q is shifted left by 11 bits, which leaves it positive, and the modulus by one.
   */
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
    // Each round moves the lower five columns down by one, so that all can use the same variables.
    for (int round = 0; round < 5; round++) {
      long q = (c0 * factor) >>> 1;
      c0 = c1 + ((c0 + DIGIT_MASK) >>> DIGIT_BITS) + low(q, twice1) + high(q, twice0);
      c1 = c2 + high(q, twice1) + low(q, twice2);
      c2 = c3 + high(q, twice2) + low(q, twice3);
      c3 = c4 + high(q, twice3) + low(q, twice4);
      c4 = high(q, twice4);
    }
    return finish(c0 + c5, c1 + c6, c2 + c7, c3 + c8, c4 + c9, result);
  }
}
