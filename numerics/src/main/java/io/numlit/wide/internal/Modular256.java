package io.numlit.wide.internal;

import io.numlit.wide.FixedInt;
import io.numlit.wide.kernel.Reciprocal;

/** Modular sums and products of at most four limbs, allocating only the result. */
public final class Modular256 {
  private Modular256() {}

  /** Returns {@code a + b mod m}. No operand may be negative, and {@code m3} not zero. */
  public static <T extends FixedInt<T>> T add(
      SmallType<T> type,
      long a0,
      long a1,
      long a2,
      long a3,
      long b0,
      long b1,
      long b2,
      long b3,
      long m0,
      long m1,
      long m2,
      long m3) {
    long carry0 = Word.carry(a0, b0);
    long carry1 = Word.carry(a1, b1, carry0);
    long carry2 = Word.carry(a2, b2, carry1);
    return Division256.byFourLimbs(
        type,
        SmallType.REMAINDER,
        a0 + b0,
        a1 + b1 + carry0,
        a2 + b2 + carry1,
        a3 + b3 + carry2,
        Word.carry(a3, b3, carry2),
        m0,
        m1,
        m2,
        m3);
  }

  /** Returns {@code a * b mod m}. No operand may be negative, nor the modulus zero. */
  public static <T extends FixedInt<T>> T multiply(
      SmallType<T> type,
      long a0,
      long a1,
      long a2,
      long a3,
      long b0,
      long b1,
      long b2,
      long b3,
      long m0,
      long m1,
      long m2,
      long m3) {
    return divideProduct(type, SmallType.REMAINDER, a0, a1, a2, a3, b0, b1, b2, b3, m0, m1, m2, m3);
  }

  /** Returns the remainder of {@code a * b / m}, or its quotient, which must fit four limbs. */
  public static <T extends FixedInt<T>> T divideProduct(
      SmallType<T> type,
      int request,
      long a0,
      long a1,
      long a2,
      long a3,
      long b0,
      long b1,
      long b2,
      long b3,
      long m0,
      long m1,
      long m2,
      long m3) {
    assert (m0 | m1 | m2 | m3) != 0;
    long carry0 = Word.high(a0, b0);
    long p0 = a0 * b0;
    long carry1 = Word.high(a1, b0, carry0);
    long p1 = a1 * b0 + carry0;
    long carry2 = Word.high(a2, b0, carry1);
    long p2 = a2 * b0 + carry1;
    long p4 = Word.high(a3, b0, carry2);
    long p3 = a3 * b0 + carry2;

    carry0 = Word.high(a0, b1, p1);
    p1 = a0 * b1 + p1;
    carry1 = Word.high(a1, b1, p2, carry0);
    p2 = a1 * b1 + p2 + carry0;
    carry2 = Word.high(a2, b1, p3, carry1);
    p3 = a2 * b1 + p3 + carry1;
    long p5 = Word.high(a3, b1, p4, carry2);
    p4 = a3 * b1 + p4 + carry2;

    carry0 = Word.high(a0, b2, p2);
    p2 = a0 * b2 + p2;
    carry1 = Word.high(a1, b2, p3, carry0);
    p3 = a1 * b2 + p3 + carry0;
    carry2 = Word.high(a2, b2, p4, carry1);
    p4 = a2 * b2 + p4 + carry1;
    long p6 = Word.high(a3, b2, p5, carry2);
    p5 = a3 * b2 + p5 + carry2;

    carry0 = Word.high(a0, b3, p3);
    p3 = a0 * b3 + p3;
    carry1 = Word.high(a1, b3, p4, carry0);
    p4 = a1 * b3 + p4 + carry0;
    carry2 = Word.high(a2, b3, p5, carry1);
    p5 = a2 * b3 + p5 + carry1;
    long p7 = Word.high(a3, b3, p6, carry2);
    p6 = a3 * b3 + p6 + carry2;

    if ((m2 | m3) != 0) {
      return Division512.divide(
          type, request, p0, p1, p2, p3, p4, p5, p6, p7, m0, m1, m2, m3, Division256.UNKNOWN);
    } else if (!SmallType.wantsRemainder(request)) {
      // The quotient fits, so the product has room for the two limbs that the divisor lacks.
      return Division512.divide(
          type, request, 0, 0, p0, p1, p2, p3, p4, p5, 0, 0, m0, m1, Division256.UNKNOWN);
    }
    return m1 == 0
        ? type.create(byOneLimb(p0, p1, p2, p3, p4, p5, p6, p7, m0), 0, 0, 0)
        : byTwoLimbs(type, p0, p1, p2, p3, p4, p5, p6, p7, m0, m1);
  }

  // The next methods first reduce by the modulus shifted until its top bit is set. That is a
  // multiple of the modulus, so the product need not be shifted. One last division finishes the
  // job.

  private static long byOneLimb(
      long p0, long p1, long p2, long p3, long p4, long p5, long p6, long p7, long m) {
    long d = m << Long.numberOfLeadingZeros(m);
    long v = Reciprocal.of(d);
    long r = 0;
    if ((p4 | p5 | p6 | p7) != 0) {
      r = step(step(step(step(0, p7, d, v), p6, d, v), p5, d, v), p4, d, v);
    }
    return Long.remainderUnsigned(
        step(step(step(step(r, p3, d, v), p2, d, v), p1, d, v), p0, d, v), m);
  }

  private static long step(long rest, long limb, long d, long v) {
    return rest == 0 && Word.isBelow(limb, d)
        ? limb
        : limb - Reciprocal.divide(rest, limb, d, v) * d;
  }

  private static <T extends FixedInt<T>> T byTwoLimbs(
      SmallType<T> type,
      long p0,
      long p1,
      long p2,
      long p3,
      long p4,
      long p5,
      long p6,
      long p7,
      long m0,
      long m1) {
    int shift = Long.numberOfLeadingZeros(m1);
    long d1 = Word.shiftLeft(m1, m0, shift);
    long d0 = m0 << shift;
    long v = Reciprocal.of(d1, d0);
    long r1 = 0;
    long r0 = p7;
    for (int steps = 7; steps > 0; steps--) {
      if (r1 == 0 && Word.isBelow(r0, d1)) {
        r1 = r0;
        r0 = p6;
      } else {
        long q = Reciprocal.divide(r1, r0, p6, d1, d0, v);
        r1 = Division128.restHigh(r0, p6, q, d1, d0);
        r0 = p6 - q * d0;
      }
      p6 = p5;
      p5 = p4;
      p4 = p3;
      p3 = p2;
      p2 = p1;
      p1 = p0;
    }
    return Division128.unsigned(type, SmallType.REMAINDER, r0, r1, m0, m1);
  }
}
