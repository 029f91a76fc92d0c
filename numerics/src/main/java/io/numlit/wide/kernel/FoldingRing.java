package io.numlit.wide.kernel;

import io.numlit.wide.internal.Word;

/** For a modulus 2^n - gap: the bits from n up are worth {@code gap} times as much below. */
final class FoldingRing extends Ring {
  private final long gap;
  private final int bits;

  FoldingRing(long[] modulus, long gap) {
    super(modulus);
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
