package io.numlit.wide.kernel;

import java.util.Arrays;

/**
 * Linear-time arithmetic, with Knuth's algorithms A and S for sums and differences. Operands are
 * unsigned and equally long unless a method says otherwise.
 */
public final class Limbs {
  private Limbs() {}

  /** Returns how many limbs hold {@code bits} bits. */
  public static int countFor(int bits) {
    return (bits + 63) >>> 6;
  }

  /** Returns the number of limbs below the leading zero limbs. */
  public static int length(long[] a) {
    int length = a.length;
    while (length > 0 && a[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /** Returns the number of bits below the leading bits that equal {@code fill}, 0 or -1. */
  public static int bitLength(long[] a, long fill) {
    for (int i = a.length - 1; i >= 0; i--) {
      if (a[i] != fill) {
        return 64 * i + 64 - Long.numberOfLeadingZeros(a[i] ^ fill);
      }
    }
    return 0;
  }

  /** Returns the number of bits in four limbs below their leading zeros. */
  public static int bitLength(long l0, long l1, long l2, long l3) {
    if ((l2 | l3) != 0) {
      return l3 != 0 ? 256 - Long.numberOfLeadingZeros(l3) : 192 - Long.numberOfLeadingZeros(l2);
    }
    return l1 != 0 ? 128 - Long.numberOfLeadingZeros(l1) : 64 - Long.numberOfLeadingZeros(l0);
  }

  /** Returns whether a bit, which must lie within the limbs, is set. */
  public static boolean testBit(long[] a, int index) {
    return (a[index >>> 6] >>> index & 1) != 0;
  }

  /** Returns a copy with {@code length} limbs: truncated, or extended with {@code fill}. */
  public static long[] resize(long[] a, int length, long fill) {
    long[] resized = Arrays.copyOf(a, length);
    for (int i = a.length; i < length; i++) {
      resized[i] = fill;
    }
    return resized;
  }

  /** Compares the lowest {@code length} limbs. */
  public static int compare(long[] a, long[] b, int length) {
    for (int i = length - 1; i >= 0; i--) {
      if (a[i] != b[i]) {
        return Long.compareUnsigned(a[i], b[i]);
      }
    }
    return 0;
  }

  /** Stores {@code a + b} in {@code sum}, which may be an operand, and returns the carry. */
  public static long add(long[] a, long[] b, long[] sum) {
    assert a.length >= sum.length && b.length >= sum.length;
    long carry = 0;
    for (int i = 0; i < sum.length; i++) {
      long x = a[i];
      long y = b[i];
      sum[i] = x + y + carry;
      carry = Word.carry(x, y, carry);
    }
    return carry;
  }

  /** Returns {@code a + b} in a new array, without the last carry. */
  public static long[] sum(long[] a, long[] b) {
    if (a.length != 4) {
      long[] sum = new long[a.length];
      add(a, b, sum);
      return sum;
    }
    // Four limbs are the commonest width. There, setting up the loop and clearing the new array
    // would cost more than the additions.
    long r3 = a[3] + b[3];
    long r0 = a[0] + b[0];
    long carry0 = Word.carry(a[0], b[0]);
    long r1 = a[1] + b[1] + carry0;
    long carry1 = Word.carry(a[1], b[1], carry0);
    long r2 = a[2] + b[2] + carry1;
    r3 += Word.carry(a[2], b[2], carry1);
    return new long[] {r0, r1, r2, r3};
  }

  /** Stores {@code a - b} in {@code difference}, which may be an operand; returns the borrow. */
  public static long subtract(long[] a, long[] b, long[] difference) {
    assert a.length >= difference.length && b.length >= difference.length;
    long borrow = 0;
    for (int i = 0; i < difference.length; i++) {
      long x = a[i];
      long y = b[i];
      difference[i] = x - y - borrow;
      borrow = Word.borrow(x, y, borrow);
    }
    return borrow;
  }

  /** Replaces {@code a} with its two's complement if {@code condition} holds, and returns it. */
  public static long[] negateIf(boolean condition, long[] a) {
    if (condition) {
      long borrow = 0;
      for (int i = 0; i < a.length; i++) {
        long x = a[i];
        a[i] = -x - borrow;
        borrow = Word.borrow(0, x, borrow);
      }
    }
    return a;
  }

  /** Replaces {@code a} with {@code a & b}, and returns it. */
  public static long[] and(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] &= b[i];
    }
    return a;
  }

  /** Replaces {@code a} with {@code a | b}, and returns it. */
  public static long[] or(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] |= b[i];
    }
    return a;
  }

  /** Replaces {@code a} with {@code a ^ b}, and returns it. */
  public static long[] xor(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] ^= b[i];
    }
    return a;
  }

  /** Replaces {@code a} with {@code ~a}, and returns it. */
  public static long[] not(long[] a) {
    for (int i = 0; i < a.length; i++) {
      a[i] = ~a[i];
    }
    return a;
  }

  /** Stores {@code a << count} in {@code result}, which may be {@code a} or have any length. */
  public static long[] shiftLeft(long[] a, int count, long[] result) {
    assert count >= 0;
    int whole = count >>> 6;
    for (int i = result.length - 1; i >= 0; i--) {
      result[i] = Word.shiftLeft(at(a, i - whole, 0), at(a, i - whole - 1, 0), count);
    }
    return result;
  }

  /**
   * Stores {@code a >> count} in {@code result}, which may be {@code a} or have any length. Limbs
   * above {@code a} read as {@code fill}.
   */
  public static long[] shiftRight(long[] a, int count, long fill, long[] result) {
    assert count >= 0;
    int whole = count >>> 6;
    for (int i = 0; i < result.length; i++) {
      result[i] = Word.shiftRight(at(a, i + whole + 1, fill), at(a, i + whole, fill), count);
    }
    return result;
  }

  private static long at(long[] a, int index, long outside) {
    return index >= 0 && index < a.length ? a[index] : outside;
  }
}
