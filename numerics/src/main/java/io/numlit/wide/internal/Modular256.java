package io.numlit.wide.internal;

import io.numlit.wide.FixedInt;

/** Modular multiplication of at most four limbs, allocating only the result. */
public final class Modular256 {
  private Modular256() {}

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
    long p0 = 0;
    long p1 = 0;
    long p2 = 0;
    long p3 = 0;
    long p4 = 0;
    long p5 = 0;
    long p6 = 0;
    long p7 = 0;
    // Each round adds one row to the top half, then moves the product and b down one limb.
    for (int row = 0; row < 4; row++) {
      long carry0 = Word.high(a0, b0, p4);
      long carry1 = Word.high(a1, b0, p5, carry0);
      long carry2 = Word.high(a2, b0, p6, carry1);
      long carry3 = Word.high(a3, b0, p7, carry2);
      p0 = p1;
      p1 = p2;
      p2 = p3;
      p3 = a0 * b0 + p4;
      p4 = a1 * b0 + p5 + carry0;
      p5 = a2 * b0 + p6 + carry1;
      p6 = a3 * b0 + p7 + carry2;
      p7 = carry3;
      b0 = b1;
      b1 = b2;
      b2 = b3;
    }
    return Division512.divide(
        type,
        SmallType.REMAINDER,
        p0,
        p1,
        p2,
        p3,
        p4,
        p5,
        p6,
        p7,
        m0,
        m1,
        m2,
        m3,
        Division256.UNKNOWN);
  }
}
