package io.numlit.wide.kernel;

/**
 * Division of two words by one, and of three by two, by multiplication. The algorithms are from
 * Möller and Granlund, "Improved division by invariant integers" (2011). Every divisor is
 * normalized: its top bit is set.
 */
public final class Reciprocal {
  private Reciprocal() {}

  /**
   * Returns {@code (2^128 - 1) / d - 2^64}. These are the last two steps of algorithm 3; one
   * floating-point division replaces its table and the steps that lead to a 34-bit estimate.
   */
  public static long of(long d) {
    assert isNormalized(d);
    // The Newton step needs an estimate of 2^97 / d that is not too large. The numerator is a
    // little under 2^86, so that rounding cannot make it so.
    long v34 = (long) (0x1.ffffffffffp85 / (double) (d >>> 11));
    long odd = d & 1;
    long error = (v34 >>> 1 & -odd) - v34 * ((d >>> 1) + odd);
    long v = (v34 << 31) + (Word.high(v34, error) >>> 1);
    return v - Word.high(v, d, d) - d;
  }

  /**
   * Returns {@code (2^192 - 1) / d1:d0 - 2^64}, by algorithm 6. Each of its two corrections lowers
   * the result once or twice; here that is done with masks in place of branches.
   */
  public static long of(long d1, long d0) {
    assert isNormalized(d1);
    long v = of(d1);
    long p = d1 * v;
    long once = Word.carry(p, d0);
    p += d0;
    long twice = once & ~Word.borrow(p, d1);
    v -= once + twice;
    p -= (d1 & -once) + (d1 & -twice);
    long t = Word.high(v, d0);
    once = Word.carry(p, t);
    twice = once & ~Word.borrow(p + t, d1, Word.borrow(v * d0, d0));
    return v - once - twice;
  }

  /** Returns {@code u1:u0 / d} by algorithm 4, where {@code u1 < d} and {@code v = of(d)}. */
  public static long divide(long u1, long u0, long d, long v) {
    assert canDivide(u1, d, v);
    long fraction = v * u1 + u0;
    long q = Word.high(v, u1, u0) + u1 + 1;
    long r = u0 - q * d;
    long tooLarge = -Word.borrow(fraction, r);
    q += tooLarge;
    return Word.isBelow(r + (d & tooLarge), d) ? q : q + 1;
  }

  /**
   * Returns {@code u2:u1:u0 / d1:d0} by algorithm 5, where {@code u2:u1 < d1:d0} and {@code v =
   * of(d1, d0)}.
   */
  public static long divide(long u2, long u1, long u0, long d1, long d0, long v) {
    assert canDivide(u2, u1, d1, d0, v);
    long fraction = v * u2 + u1;
    long q = Word.high(v, u2, u1) + u2;
    long r0 = u0 - d0;
    long r1 = u1 - d1 - Word.borrow(u0, d0) - q * d1 - Word.high(q, d0) - Word.borrow(r0, q * d0);
    r0 -= q * d0;
    long tooLarge = Word.borrow(r1, fraction) - 1;
    q += 1 + tooLarge;
    r1 += (d1 & tooLarge) + Word.carry(r0, d0 & tooLarge);
    if (Word.isBelow(r1, d1)) {
      return q;
    }
    return r1 == d1 && Word.isBelow(r0 + (d0 & tooLarge), d0) ? q : q + 1;
  }

  /**
   * Returns the next quotient word of a long division, or one more, from the top words of the
   * running remainder and of the divisor. Here {@code u2:u1} may equal {@code d1:d0}.
   */
  public static long estimate(long u2, long u1, long u0, long d1, long d0, long v) {
    return u2 == d1 && u1 == d0 ? -1 : divide(u2, u1, u0, d1, d0, v);
  }

  static boolean isNormalized(long topWord) {
    return topWord < 0;
  }

  private static boolean canDivide(long u1, long d, long v) {
    return Word.isBelow(u1, d) && v == of(d);
  }

  private static boolean canDivide(long u2, long u1, long d1, long d0, long v) {
    return Word.borrow(u2, d1, Word.borrow(u1, d0)) == 1 && v == of(d1, d0);
  }
}
