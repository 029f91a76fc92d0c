package io.numlit.wide.kernel;

/** {@link MontgomeryRing} for four limbs. */
final class MontgomeryRing256 extends Ring256 {
  private final long factor;
  private final long[] radixSquared;

  MontgomeryRing256(long[] modulus) {
    super(modulus);
    assert (m0 & 1) == 1;
    factor = MontgomeryRing.factorOf(modulus);
    radixSquared = MontgomeryRing.radixSquared(modulus);
  }

  @Override
  public long[] enter(long[] number) {
    return multiply(number, radixSquared, number);
  }

  @Override
  public long[] leave(long[] element) {
    return reduce(new long[4], element[0], element[1], element[2], element[3], 0, 0, 0, 0);
  }

  /**
   * Four rounds divide the low half, p0 to p3, by R. That gives at most the modulus, so adding the
   * high half leaves less than twice the modulus. The rounds are written out because a loop takes
   * 15% longer.
   */
  @Override
  long[] reduce(
      long[] result, long p0, long p1, long p2, long p3, long p4, long p5, long p6, long p7) {
    long q = p0 * factor;
    long carry0 = Word.high(q, m0) + Word.borrow(0, p0);
    p0 = q * m1 + p1 + carry0;
    long carry1 = Word.high(q, m1, p1, carry0);
    p1 = q * m2 + p2 + carry1;
    long carry2 = Word.high(q, m2, p2, carry1);
    p2 = q * m3 + p3 + carry2;
    p3 = Word.high(q, m3, p3, carry2);

    q = p0 * factor;
    carry0 = Word.high(q, m0) + Word.borrow(0, p0);
    p0 = q * m1 + p1 + carry0;
    carry1 = Word.high(q, m1, p1, carry0);
    p1 = q * m2 + p2 + carry1;
    carry2 = Word.high(q, m2, p2, carry1);
    p2 = q * m3 + p3 + carry2;
    p3 = Word.high(q, m3, p3, carry2);

    q = p0 * factor;
    carry0 = Word.high(q, m0) + Word.borrow(0, p0);
    p0 = q * m1 + p1 + carry0;
    carry1 = Word.high(q, m1, p1, carry0);
    p1 = q * m2 + p2 + carry1;
    carry2 = Word.high(q, m2, p2, carry1);
    p2 = q * m3 + p3 + carry2;
    p3 = Word.high(q, m3, p3, carry2);

    q = p0 * factor;
    carry0 = Word.high(q, m0) + Word.borrow(0, p0);
    p0 = q * m1 + p1 + carry0;
    carry1 = Word.high(q, m1, p1, carry0);
    p1 = q * m2 + p2 + carry1;
    carry2 = Word.high(q, m2, p2, carry1);
    p2 = q * m3 + p3 + carry2;
    p3 = Word.high(q, m3, p3, carry2);
    return storeSum(result, p0, p1, p2, p3, p4, p5, p6, p7);
  }
}
