package io.numlit.wide.kernel;

/** {@link MontgomeryRing} for one or two limbs, unrolled into local variables. */
final class MontgomeryRing128 extends MontgomeryRing {
  private final long m0;
  private final long m1;

  MontgomeryRing128(long[] modulus) {
    super(modulus);
    assert modulus.length <= 2;
    m0 = modulus[0];
    m1 = modulus.length == 2 ? modulus[1] : 0;
  }

  @Override
  public long[] multiply(long[] a, long[] b, long[] result) {
    if (m1 == 0) {
      // Subtracting q * m clears the low word, and leaves less than the modulus on either side of
      // 0.
      long high = Word.high(a[0], b[0]);
      long taken = Word.high(a[0] * b[0] * -factor, m0);
      result[0] = high - taken + (m0 & -Word.borrow(high, taken));
      return result;
    }
    long a1 = a[1];
    long a0 = a[0];
    long b1 = b[1];
    long b0 = b[0];
    long carry = Word.high(a0, b0);
    long p1 = a1 * b0 + carry;
    long p2 = Word.high(a1, b0, carry);
    carry = Word.high(a0, b1, p1);
    return reduce(
        result, a0 * b0, a0 * b1 + p1, a1 * b1 + p2 + carry, Word.high(a1, b1, p2, carry));
  }

  /** Subtracts the multiple of the modulus that has the same two low words as the product. */
  private long[] reduce(long[] result, long p0, long p1, long p2, long p3) {
    long q0 = p0 * -factor;
    long carry = Word.high(q0, m0);
    long t1 = q0 * m1 + carry;
    long t2 = Word.high(q0, m1, carry);
    long q1 = (t1 - p1) * factor;
    carry = Word.high(q1, m0) + Word.borrow(p1, t1);
    long t3 = Word.high(q1, m1, t2, carry);
    t2 = q1 * m1 + t2 + carry;
    long borrow = Word.borrow(p2, t2);
    long negative = -Word.borrow(p3, t3, borrow);
    result[1] = p3 - t3 - borrow + (m1 & negative) + Word.carry(p2 - t2, m0 & negative);
    result[0] = p2 - t2 + (m0 & negative);
    return result;
  }
}
