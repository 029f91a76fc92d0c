package io.numlit.wide.kernel;

/** As {@link FoldingRing}, for the moduli that it {@link #suits}. */
final class FoldingRing260 extends Ring260 {
  private static final int ALL_BITS = 5 * DIGIT_BITS;

  /** The gap, shifted for {@link #low} and {@link #high}. */
  private final long gap;

  /** What 2^260 folds into, shifted likewise. */
  private final long wideGap;

  /** How many bits of the top digit the modulus uses. */
  private final int topBits;

  FoldingRing260(long[] modulus, long gap) {
    super(modulus);
    int bits = Limbs.bitLength(modulus, 0);
    assert suits(bits, gap) && gap == FoldingRing.gapOf(modulus);
    this.gap = gap << SPARE;
    wideGap = this.gap << (ALL_BITS - bits);
    topBits = bits - 4 * DIGIT_BITS;
  }

  /**
   * Returns whether 2^260 folds into less than half a digit, and the modulus lies well above the
   * 2^213 that the four lower columns can add up to.
   */
  static boolean suits(int bits, long gap) {
    return gap != 0
        && bits >= 224
        && bits <= 256
        && gap >>> (DIGIT_BITS - 1 - (ALL_BITS - bits)) == 0;
  }

  @Override
  public long[] leave(Element260 element) {
    return limbsOf(element);
  }

  /** Folds the upper five columns down, and then whatever still lies above the modulus's length. */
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
    long times = wideGap;
    c4 += high(c8, times) + low(c9, times);
    long excess = (high(c9, times) << (DIGIT_BITS - topBits)) + (c4 >> topBits);
    return finish(
        c0 + low(c5, times) + low(excess, gap),
        c1 + high(c5, times) + low(c6, times) + high(excess, gap),
        c2 + high(c6, times) + low(c7, times),
        c3 + high(c7, times) + low(c8, times),
        c4 & ~(-1L << topBits),
        result);
  }
}
