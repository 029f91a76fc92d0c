package io.numlit.wide.kernel;

/**
 * Limb arithmetic in which no branch or index depends on a limb's value. It repeats some of {@link
 * Limbs} and {@link Word}, which are free to branch. A mask is 0 or -1.
 */
public final class BranchFree {
  private BranchFree() {}

  /** Returns the mask that is -1 unless {@code word} is zero. */
  public static long maskOf(long word) {
    return (word | -word) >> 63;
  }

  /** Returns the mask that is -1 if the arrays differ. */
  public static long differ(long[] a, long[] b) {
    long difference = 0;
    for (int i = 0; i < a.length; i++) {
      difference |= a[i] ^ b[i];
    }
    return maskOf(difference);
  }

  /** Exchanges the contents if the mask is -1. */
  public static void swap(long mask, long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      long difference = (a[i] ^ b[i]) & mask;
      a[i] ^= difference;
      b[i] ^= difference;
    }
  }

  /** Returns 1 if {@code a < b}, else 0. */
  public static long isBelow(long[] a, long[] b) {
    long borrow = 0;
    for (int i = 0; i < a.length; i++) {
      borrow = carry(~a[i], b[i], borrow);
    }
    return borrow;
  }

  /** Adds {@code b & mask} to {@code a}, and returns the carry. */
  static long add(long[] a, long[] b, long mask) {
    long carry = 0;
    for (int i = 0; i < a.length; i++) {
      long x = a[i];
      long y = b[i] & mask;
      a[i] = x + y + carry;
      carry = carry(x, y, carry);
    }
    return carry;
  }

  /** Subtracts {@code b & mask} from {@code a}, and returns the borrow. */
  static long subtract(long[] a, long[] b, long mask) {
    long borrow = 0;
    for (int i = 0; i < a.length; i++) {
      long x = a[i];
      long y = b[i] & mask;
      a[i] = x - y - borrow;
      borrow = carry(~x, y, borrow);
    }
    return borrow;
  }

  /**
   * Adds {@code a * factor} to {@code sum} from {@code offset} on; returns the limb carried out.
   */
  static long addMultiple(long[] sum, int offset, long[] a, long factor) {
    long carry = 0;
    for (int i = 0; i < a.length; i++) {
      long low = a[i] * factor;
      long y = sum[offset + i];
      sum[offset + i] = low + y + carry;
      carry = Word.high(a[i], factor) + carry(low, y, 0) + carry(low + y, carry, 0);
    }
    return carry;
  }

  static long carry(long a, long b, long carry) {
    return ((a & b) | ((a | b) & ~(a + b + carry))) >>> 63;
  }
}
