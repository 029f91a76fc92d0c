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
