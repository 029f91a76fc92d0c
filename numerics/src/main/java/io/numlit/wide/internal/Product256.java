package io.numlit.wide.internal;

import io.numlit.wide.FixedInt;

/** Parts of unsigned products of at most four limbs, allocating only the result. */
public final class Product256 {
  /** The low words of three products, and three lower products whole, stay below 6 in the guard. */
  private static final long MOST_LEFT_OUT = 5;

  private Product256() {}

  /** Returns the whole product of two limbs and two. */
  public static <T extends FixedInt<T>> T ofHalves(
      SmallType<T> type, long a0, long a1, long b0, long b1) {
    long carry = Word.high(a0, b0);
    long p1 = a1 * b0 + carry;
    long p2 = Word.high(a1, b0, carry);
    carry = Word.high(a0, b1, p1);
    return type.create(a0 * b0, a0 * b1 + p1, a1 * b1 + p2 + carry, Word.high(a1, b1, p2, carry));
  }

  /** Returns the high half of the product of two limbs and two. */
  public static <T extends FixedInt<T>> T high(
      SmallType<T> type, long a0, long a1, long b0, long b1) {
    long carry = Word.high(a0, b0);
    long p2 = Word.high(a1, b0, carry);
    carry = Word.high(a0, b1, a1 * b0 + carry);
    return type.create(a1 * b1 + p2 + carry, Word.high(a1, b1, p2, carry), 0, 0);
  }

  /**
   * Returns the high half of the product of four limbs and four. It leaves out all that lies below
   * limb 3, the guard. That would add little to the guard, and so seldom carry past it.
   */
  public static <T extends FixedInt<T>> T high(
      SmallType<T> type, long a0, long a1, long a2, long a3, long b0, long b1, long b2, long b3) {
    long carry = Word.high(a2, b0);
    long guard = a3 * b0 + carry;
    long p0 = Word.high(a3, b0, carry);

    carry = Word.high(a1, b1);
    long carry0 = Word.high(a2, b1, guard, carry);
    guard = a2 * b1 + guard + carry;
    long p1 = Word.high(a3, b1, p0, carry0);
    p0 = a3 * b1 + p0 + carry0;

    carry = Word.high(a0, b2);
    carry0 = Word.high(a1, b2, guard, carry);
    guard = a1 * b2 + guard + carry;
    long carry1 = Word.high(a2, b2, p0, carry0);
    p0 = a2 * b2 + p0 + carry0;
    long p2 = Word.high(a3, b2, p1, carry1);
    p1 = a3 * b2 + p1 + carry1;

    if (Word.isBelow(a0 * b3 + guard + MOST_LEFT_OUT, MOST_LEFT_OUT)) {
      return highOfWhole(type, a0, a1, a2, a3, b0, b1, b2, b3);
    }
    carry0 = Word.high(a0, b3, guard);
    carry1 = Word.high(a1, b3, p0, carry0);
    long carry2 = Word.high(a2, b3, p1, carry1);
    return type.create(
        a1 * b3 + p0 + carry0,
        a2 * b3 + p1 + carry1,
        a3 * b3 + p2 + carry2,
        Word.high(a3, b3, p2, carry2));
  }

  private static <T extends FixedInt<T>> T highOfWhole(
      SmallType<T> type, long a0, long a1, long a2, long a3, long b0, long b1, long b2, long b3) {
    long p0 = 0;
    long p1 = 0;
    long p2 = 0;
    long p3 = 0;
    // Each row adds a multiple of a to p0..p3, and moves the sum down a limb.
    for (int row = 0; row < 4; row++) {
      long b = row == 0 ? b0 : row == 1 ? b1 : row == 2 ? b2 : b3;
      long carry0 = Word.high(a0, b, p0);
      long carry1 = Word.high(a1, b, p1, carry0);
      long carry2 = Word.high(a2, b, p2, carry1);
      p0 = a1 * b + p1 + carry0;
      p1 = a2 * b + p2 + carry1;
      p2 = a3 * b + p3 + carry2;
      p3 = Word.high(a3, b, p3, carry2);
    }
    return type.create(p0, p1, p2, p3);
  }
}
