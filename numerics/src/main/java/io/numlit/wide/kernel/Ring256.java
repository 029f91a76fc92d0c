package io.numlit.wide.kernel;

/** A ring of four limbs, the size of most elliptic curves, unrolled into local variables. */
abstract class Ring256 extends Ring {
  final long m0;
  final long m1;
  final long m2;
  final long m3;

  Ring256(long[] modulus) {
    super(modulus);
    m0 = modulus[0];
    m1 = modulus[1];
    m2 = modulus[2];
    m3 = modulus[3];
  }

  /** Reduces the product of two elements, whose limbs are p0 to p7, into {@code result}. */
  abstract long[] reduce(
      long[] result, long p0, long p1, long p2, long p3, long p4, long p5, long p6, long p7);

  @Override
  public final long[] multiply(long[] a, long[] b, long[] result) {
    assert isElement(a) && isElement(b);
    long a3 = a[3];
    long a2 = a[2];
    long a1 = a[1];
    long a0 = a[0];
    long p0 = 0;
    long p1 = 0;
    long p2 = 0;
    long p3 = 0;
    long p4 = 0;
    long p5 = 0;
    long p6 = 0;
    long p7 = 0;
    // Each round adds a * b[i] to p4..p7 and moves the whole product down one limb, so that every
    // round can use the same variables.
    for (int i = 0; i < 4; i++) {
      long factor = b[i];
      p0 = p1;
      p1 = p2;
      p2 = p3;
      p3 = a0 * factor + p4;
      long carry0 = Word.high(a0, factor, p4);
      p4 = a1 * factor + p5 + carry0;
      long carry1 = Word.high(a1, factor, p5, carry0);
      p5 = a2 * factor + p6 + carry1;
      long carry2 = Word.high(a2, factor, p6, carry1);
      p6 = a3 * factor + p7 + carry2;
      p7 = Word.high(a3, factor, p7, carry2);
    }
    return reduce(result, p0, p1, p2, p3, p4, p5, p6, p7);
  }

  /** Computes each product of two different limbs once, and doubles their sum. */
  @Override
  public final long[] square(long[] a, long[] result) {
    assert isElement(a);
    long a3 = a[3];
    long a2 = a[2];
    long a1 = a[1];
    long a0 = a[0];
    long c1 = a0 * a1;
    long carry = Word.high(a0, a1);
    long c2 = a0 * a2 + carry;
    carry = Word.high(a0, a2, carry);
    long c3 = a0 * a3 + carry;
    long c4 = Word.high(a0, a3, carry);
    carry = Word.high(a1, a2, c3);
    c3 = a1 * a2 + c3;
    long c5 = Word.high(a1, a3, c4, carry);
    c4 = a1 * a3 + c4 + carry;
    long c6 = Word.high(a2, a3, c5);
    c5 = a2 * a3 + c5;

    long d1 = c1 << 1;
    long d2 = c2 << 1 | c1 >>> 63;
    long d3 = c3 << 1 | c2 >>> 63;
    long d4 = c4 << 1 | c3 >>> 63;
    long d5 = c5 << 1 | c4 >>> 63;
    long d6 = c6 << 1 | c5 >>> 63;
    long high0 = Word.high(a0, a0);
    long carry1 = Word.carry(d1, high0);
    long high1 = Word.high(a1, a1, d2, carry1);
    long carry3 = Word.carry(d3, high1);
    long high2 = Word.high(a2, a2, d4, carry3);
    long carry5 = Word.carry(d5, high2);
    return reduce(
        result,
        a0 * a0,
        d1 + high0,
        a1 * a1 + d2 + carry1,
        d3 + high1,
        a2 * a2 + d4 + carry3,
        d5 + high2,
        a3 * a3 + d6 + carry5,
        Word.high(a3, a3, d6, carry5) + (c6 >>> 63));
  }

  @Override
  public final long[] add(long[] a, long[] b, long[] result) {
    return storeSum(result, a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3]);
  }

  @Override
  public final long[] subtract(long[] a, long[] b, long[] result) {
    assert isElement(a) && isElement(b);
    long borrow0 = Word.borrow(m0, b[0]);
    long borrow1 = Word.borrow(m1, b[1], borrow0);
    long borrow2 = Word.borrow(m2, b[2], borrow1);
    return storeSum(
        result,
        a[0],
        a[1],
        a[2],
        a[3],
        m0 - b[0],
        m1 - b[1] - borrow0,
        m2 - b[2] - borrow1,
        m3 - b[3] - borrow2);
  }

  /** Stores {@code a + b}, which must be below twice the modulus, reduced. */
  final long[] storeSum(
      long[] result, long a0, long a1, long a2, long a3, long b0, long b1, long b2, long b3) {
    long carry0 = Word.carry(a0, b0);
    long carry1 = Word.carry(a1, b1, carry0);
    long carry2 = Word.carry(a2, b2, carry1);
    return store(
        result,
        a0 + b0,
        a1 + b1 + carry0,
        a2 + b2 + carry1,
        a3 + b3 + carry2,
        Word.carry(a3, b3, carry2));
  }

  /**
   * Stores r4..r0, less the modulus if it is that large. A mask decides, because a branch here
   * would often be mispredicted.
   */
  private long[] store(long[] result, long r0, long r1, long r2, long r3, long r4) {
    long borrow0 = Word.borrow(r0, m0);
    long borrow1 = Word.borrow(r1, m1, borrow0);
    long borrow2 = Word.borrow(r2, m2, borrow1);
    long tooLarge = Word.borrow(r3, m3, borrow2) - r4 - 1;
    result[3] = r3 - ((m3 + borrow2) & tooLarge);
    result[2] = r2 - ((m2 + borrow1) & tooLarge);
    result[1] = r1 - ((m1 + borrow0) & tooLarge);
    result[0] = r0 - (m0 & tooLarge);
    return result;
  }
}
