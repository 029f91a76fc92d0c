package io.numlit.wide.kernel;

/**
 * The machine instructions that Java lacks, on unsigned 64-bit words. A carry or borrow is 0 or 1.
 * Each method returns the part of a result that plain {@code long} arithmetic drops; the caller
 * computes the low word itself, and the JIT shares the common terms.
 *
 * <p>Generated classes in users' jars call these methods through a subclass, so none may be removed
 * or change its signature. They assert nothing: each must stay small enough to be inlined anywhere.
 *
 * <p>The methods are final for HotSpot's sake. When its compilers are busy, it collects no profile
 * for a method that has no branch and calls nothing final. It then inlines none of that method's
 * calls, which makes a multiplication three times as slow for the life of the process.
 */
public class Word {
  /** Finding a carry by comparison is faster on JDK 25, and by bit logic on JDK 17. */
  private static final boolean COMPARES_UNSIGNED = Multiplier.javaVersion() >= 21;

  /** For the subclass that generated classes name. */
  protected Word() {}

  /** Returns whether {@code a < b}. */
  public static final boolean isBelow(long a, long b) {
    return Long.compareUnsigned(a, b) < 0;
  }

  /** Returns the carry out of {@code a + b}. */
  public static final long carry(long a, long b) {
    if (COMPARES_UNSIGNED) {
      return Long.compareUnsigned(a + b, a) < 0 ? 1 : 0;
    }
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  /** Returns the carry out of {@code a + b + carry}. */
  public static final long carry(long a, long b, long carry) {
    if (COMPARES_UNSIGNED) {
      // The incoming carry passes on only if a + b is all ones. Testing for that lets the
      // processor work on the next limb without waiting for this one.
      return a + b == -1 ? carry : carry(a, b);
    }
    return ((a & b) | ((a | b) & ~(a + b + carry))) >>> 63;
  }

  /** Returns the borrow out of {@code a - b}. */
  public static final long borrow(long a, long b) {
    if (COMPARES_UNSIGNED) {
      return Long.compareUnsigned(a, b) < 0 ? 1 : 0;
    }
    return ((~a & b) | ((~a | b) & (a - b))) >>> 63;
  }

  /** Returns the borrow out of {@code a - b - borrow}. */
  public static final long borrow(long a, long b, long borrow) {
    if (COMPARES_UNSIGNED) {
      return a == b ? borrow : borrow(a, b);
    }
    return ((~a & b) | ((~a | b) & (a - b - borrow))) >>> 63;
  }

  /** Returns the high word of {@code a * b}. */
  public static final long high(long a, long b) {
    return Multiplier.Best.get().high(a, b);
  }

  /** Returns the high word of {@code a * b}, with all three read as signed. */
  static final long signedHigh(long a, long b) {
    return Multiplier.Best.get().signedHigh(a, b);
  }

  /** Returns the high word of {@code a * b + c}. */
  public static final long high(long a, long b, long c) {
    return high(a, b) + carry(c, a * b);
  }

  /** Returns the high word of {@code a * b + c + d}, which always fits two words. */
  public static final long high(long a, long b, long c, long d) {
    return high(a, b, c) + carry(d, a * b + c);
  }

  /** Returns the high word of {@code high:low << (count % 64)}. */
  public static final long shiftLeft(long high, long low, int count) {
    return high << count | low >>> 1 >>> ~count;
  }

  /** Returns the low word of {@code high:low >>> (count % 64)}. */
  public static final long shiftRight(long high, long low, int count) {
    return low >>> count | high << 1 << ~count;
  }

  /**
   * Returns a limb of a number that is negated if {@code sign} is -1 and kept if it is 0. {@code
   * lower} is the OR of the limbs below.
   */
  public static final long negateIf(long sign, long limb, long lower) {
    return (limb ^ sign) + ((sign & ~(lower | -lower)) >>> 63);
  }

  /** Returns the limb at an index past the width, which is {@code fill}. Refuses a negative one. */
  public static final long beyond(int index, long fill) {
    if (index < 0) {
      throw new IndexOutOfBoundsException("negative limb index: " + index);
    }
    return fill;
  }

  /** Returns a shift count, which must not be negative. */
  public static final int checkCount(int count) {
    if (count < 0) {
      throw new ArithmeticException("negative shift count: " + count);
    }
    return count;
  }

  /** Returns a divisor, which must not be zero. */
  public static final long checkDivisor(long divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("division by zero");
    }
    return divisor;
  }
}
