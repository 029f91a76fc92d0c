package example;

import io.numlit.AnyNumber;

/** An integer algorithm on plain longs. */
public final class Integers {
  private Integers() {}

  /** The square root of a number that is not negative, rounded down, by Newton's method. */
  @AnyNumber(long.class)
  public static long squareRoot(long n) {
    if (n < 2) {
      return n;
    }
    long root = n / 2;
    for (long next = (root + n / root) >> 1; next < root; next = (root + n / root) >> 1) {
      root = next;
    }
    return root;
  }
}
