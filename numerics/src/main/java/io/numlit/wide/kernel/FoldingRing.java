package io.numlit.wide.kernel;

/**
 * For a modulus 2^n - gap. There 2^n equals the gap, so {@code high * 2^n + low} can be folded into
 * {@code high * gap + low}. This is the Handbook's algorithm 14.47, for gaps that need two folds.
 */
final class FoldingRing extends ArrayRing {
  private final long gap;
  private final int bits;

  FoldingRing(long[] modulus, long gap) {
    super(modulus);
    assert gap != 0 && gap == gapOf(modulus);
    this.gap = gap;
    this.bits = Limbs.bitLength(modulus, 0);
  }

  /** Returns the gap if two folds leave less than twice the modulus, else 0. */
  static long gapOf(long[] modulus) {
    int bits = Limbs.bitLength(modulus, 0);
    long[] gap = Limbs.negateIf(true, modulus.clone());
    gap[gap.length - 1] &= -1L >>> -bits;
    int gapBits = Limbs.bitLength(gap, 0);
    return gapBits < Long.SIZE && 2 * gapBits < bits ? gap[0] : 0;
  }

  @Override
  public long[] multiply(long[] a, long[] b, long[] result) {
    assert isElement(a) && isElement(b);
    int length = result.length;
    long mask = -1L >>> -bits;
    long[] sum = Products.multiply(a, b);
    long[] high = Limbs.shiftRight(sum, bits, 0, new long[length]);
    sum[length - 1] &= mask;
    long top = Products.addMultiple(sum, 0, high, length, gap);
    long excess = Word.shiftLeft(top, sum[length - 1], -bits);
    sum[length - 1] &= mask;
    long[] folded = Limbs.resize(new long[] {excess * gap, Word.high(excess, gap)}, length, 0);
    return reduceOnce(result, Limbs.add(sum, folded, result));
  }
}
