package io.numlit.wide.kernel;

/** {@link FoldingRing} for four limbs. */
final class FoldingRing256 extends Ring256 {
  private final long gap;
  private final int spareBits;

  FoldingRing256(long[] modulus, long gap) {
    super(modulus);
    assert gap != 0 && gap == FoldingRing.gapOf(modulus);
    this.gap = gap;
    this.spareBits = Long.numberOfLeadingZeros(m3);
  }

  @Override
  long[] reduce(
      long[] result, long p0, long p1, long p2, long p3, long p4, long p5, long p6, long p7) {
    long mask = -1L >>> spareBits;
    long h0 = Word.shiftLeft(p4, p3, spareBits);
    long h1 = Word.shiftLeft(p5, p4, spareBits);
    long h2 = Word.shiftLeft(p6, p5, spareBits);
    long h3 = Word.shiftLeft(p7, p6, spareBits);
    long carry0 = Word.high(h0, gap, p0);
    long carry1 = Word.high(h1, gap, p1, carry0);
    long carry2 = Word.high(h2, gap, p2, carry1);
    long r3 = h3 * gap + (p3 & mask) + carry2;
    long excess = Word.shiftLeft(Word.high(h3, gap, p3 & mask, carry2), r3, spareBits);
    return storeSum(
        result,
        h0 * gap + p0,
        h1 * gap + p1 + carry0,
        h2 * gap + p2 + carry1,
        r3 & mask,
        excess * gap,
        Word.high(excess, gap),
        0,
        0);
  }
}
