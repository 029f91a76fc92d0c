package io.numlit.wide.internal;

import io.numlit.wide.FixedInt;
import io.numlit.wide.kernel.Reciprocal;

/** Long division of eight limbs by four (Knuth's algorithm D), allocating only the result. */
final class Division512 {
  private Division512() {}

  /** The divisor must have three or four limbs. A quotient, if asked for, must fit four. */
  static <T extends FixedInt<T>> T divide(
      SmallType<T> type,
      int request,
      long u0,
      long u1,
      long u2,
      long u3,
      long u4,
      long u5,
      long u6,
      long u7,
      long d0,
      long d1,
      long d2,
      long d3,
      long reciprocal) {
    assert (d2 | d3) != 0;
    // A divisor of three limbs is padded with a low zero limb, and so is the dividend.
    boolean padded = d3 == 0;
    if (padded) {
      d3 = d2;
      d2 = d1;
      d1 = d0;
      d0 = 0;
    }
    int shift = Long.numberOfLeadingZeros(d3);
    d3 = Word.shiftLeft(d3, d2, shift);
    d2 = Word.shiftLeft(d2, d1, shift);
    d1 = Word.shiftLeft(d1, d0, shift);
    d0 <<= shift;
    long v = reciprocal == Division256.UNKNOWN ? Reciprocal.of(d3, d2) : reciprocal;

    // The running remainder is r3..r0. Each step brings down one limb from the queue u4..u0.
    // The quotient follows it in, through q0 and q1, and so needs no registers of its own.
    long r3 = Word.shiftLeft(0, u7, shift);
    long r2 = Word.shiftLeft(u7, u6, shift);
    long r1 = Word.shiftLeft(u6, u5, shift);
    long r0 = Word.shiftLeft(u5, u4, shift);
    long q1 = 0;
    long q0 = 0;
    for (int steps = padded ? 6 : 5; steps > 0; steps--) {
      long top = r3;
      r3 = r2;
      r2 = r1;
      r1 = r0;
      r0 = Word.shiftLeft(u4, u3, shift);
      u4 = u3;
      u3 = u2;
      u2 = u1;
      u1 = u0;
      u0 = q1;
      q1 = q0;
      q0 = 0;
      if (top == 0 && Word.isBelow(r3, d3)) {
        continue;
      }
      q0 = Reciprocal.estimate(top, r3, r2, d3, d2, v);
      boolean capped = top == d3 && r3 == d2;
      long borrow0 = Word.high(q0, d0) + Word.borrow(r0, q0 * d0);
      long borrow1 =
          Word.high(q0, d1) + Word.borrow(r1, q0 * d1) + Word.borrow(r1 - q0 * d1, borrow0);
      r3 = Division128.restHigh(r3, r2, q0, d3, d2);
      r2 -= q0 * d2;
      // The estimate is exact for the top three limbs, so only the borrow from the lower limbs can
      // make the remainder negative. An estimate that was capped at 2^64 - 1 is never too large.
      boolean negative = r3 == 0 && Word.isBelow(r2, borrow1) && !capped;
      r3 -= Word.borrow(r2, borrow1);
      r2 -= borrow1;
      r1 = r1 - q0 * d1 - borrow0;
      r0 -= q0 * d0;
      if (negative) {
        long carry0 = Word.carry(r0, d0);
        long carry1 = Word.carry(r1, d1, carry0);
        r3 += d3 + Word.carry(r2, d2, carry1);
        r2 += d2 + carry1;
        r1 += d1 + carry0;
        r0 += d0;
        q0--;
      }
    }
    if (!SmallType.wantsRemainder(request)) {
      return type.answer(request, q0, q1, u0, u1);
    }
    if (padded) {
      r0 = r1;
      r1 = r2;
      r2 = r3;
      r3 = 0;
    }
    return type.answer(
        request,
        Word.shiftRight(r1, r0, shift),
        Word.shiftRight(r2, r1, shift),
        Word.shiftRight(r3, r2, shift),
        r3 >>> shift);
  }
}
