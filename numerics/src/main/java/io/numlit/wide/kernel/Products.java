package io.numlit.wide.kernel;

/** Schoolbook multiplication of unsigned limbs of any lengths: Knuth's algorithm M. */
public final class Products {
  private Products() {}

  /** Returns the whole product, in {@code a.length + b.length} limbs. */
  public static long[] multiply(long[] a, long[] b) {
    return multiply(a, b, new long[a.length + b.length]);
  }

  /** Stores as much of the product as fits in {@code product}, which must be zero; returns it. */
  public static long[] multiply(long[] a, long[] b, long[] product) {
    assert Limbs.length(product) == 0;
    int aLength = Limbs.length(a);
    int rows = Math.min(Limbs.length(b), product.length);
    for (int i = 0; i < rows; i++) {
      int length = Math.min(aLength, product.length - i);
      long carry = addMultiple(product, i, a, length, b[i]);
      if (i + length < product.length) {
        product[i + length] = carry;
      }
    }
    return product;
  }

  /**
   * Adds {@code factor} times the lowest {@code length} limbs of {@code a} to {@code sum} from
   * {@code offset} on, and returns the limb carried out.
   */
  static long addMultiple(long[] sum, int offset, long[] a, int length, long factor) {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      long x = a[i];
      long y = sum[offset + i];
      sum[offset + i] = x * factor + y + carry;
      carry = Word.high(x, factor, y, carry);
    }
    return carry;
  }

  /** As {@link #addMultiple}, but subtracts and returns the borrow. */
  static long subtractMultiple(long[] rest, int offset, long[] a, int length, long factor) {
    long borrow = 0;
    for (int i = 0; i < length; i++) {
      long x = a[i];
      long y = rest[offset + i];
      long low = x * factor;
      rest[offset + i] = y - low - borrow;
      borrow = Word.high(x, factor) + Word.borrow(y, low) + Word.borrow(y - low, borrow);
    }
    return borrow;
  }

  /**
   * Replaces the lowest {@code length} limbs of {@code a} with {@code a * factor + addend}, and
   * returns the limb carried out.
   */
  public static long scale(long[] a, int length, long factor, long addend) {
    long carry = addend;
    for (int i = 0; i < length; i++) {
      long x = a[i];
      a[i] = x * factor + carry;
      carry = Word.high(x, factor, carry);
    }
    return carry;
  }
}
