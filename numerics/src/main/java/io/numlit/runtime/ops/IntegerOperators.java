package io.numlit.runtime.ops;

import java.math.BigInteger;

/**
 * The operators of Byte, Short, Integer and Long. Values are sign-extended from {@code bits}, which
 * is a constant in compiled code, so the JIT keeps only that width's branch.
 */
public final class IntegerOperators {
  private IntegerOperators() {}

  public static long add(long a, long b, int bits) {
    return wrap(a + b, bits);
  }

  public static long addExact(long a, long b, int bits) {
    long sum = a + b;
    return unless(((a ^ sum) & (b ^ sum)) < 0, sum, bits);
  }

  public static long subtract(long a, long b, int bits) {
    return wrap(a - b, bits);
  }

  public static long subtractExact(long a, long b, int bits) {
    long difference = a - b;
    return unless(((a ^ b) & (a ^ difference)) < 0, difference, bits);
  }

  public static long multiply(long a, long b, int bits) {
    return wrap(a * b, bits);
  }

  public static long multiplyExact(long a, long b, int bits) {
    long product = a * b;
    return unless(Math.multiplyHigh(a, b) != product >> 63, product, bits);
  }

  public static long divide(long a, long b, int bits) {
    return bits == Long.SIZE ? a / b : wrap((int) a / (int) b, bits);
  }

  public static long divideExact(long a, long b, int bits) {
    return b == -1 ? negateExact(a, bits) : divide(a, b, bits);
  }

  public static long remainder(long a, long b, int bits) {
    return bits == Long.SIZE ? a % b : (int) a % (int) b;
  }

  public static long floorDiv(long a, long b, int bits) {
    return wrap(Math.floorDiv(a, b), bits);
  }

  public static long floorDivExact(long a, long b, int bits) {
    return b == -1 ? negateExact(a, bits) : Math.floorDiv(a, b);
  }

  public static long floorMod(long a, long b, int bits) {
    return Math.floorMod(a, b);
  }

  public static long ceilDiv(long a, long b, int bits) {
    return wrap(Math.floorDiv(a, b) + (a % b == 0 ? 0 : 1), bits);
  }

  public static long ceilDivExact(long a, long b, int bits) {
    return b == -1 ? negateExact(a, bits) : ceilDiv(a, b, bits);
  }

  public static long ceilMod(long a, long b, int bits) {
    return a % b == 0 ? 0 : Math.floorMod(a, b) - b;
  }

  public static long negate(long a, int bits) {
    return wrap(-a, bits);
  }

  public static long negateExact(long a, int bits) {
    return subtractExact(0, a, bits);
  }

  public static long incrementExact(long a, int bits) {
    return addExact(a, 1, bits);
  }

  public static long decrementExact(long a, int bits) {
    return subtractExact(a, 1, bits);
  }

  public static long abs(long a, int bits) {
    return wrap(Math.abs(a), bits);
  }

  public static long absExact(long a, int bits) {
    return a < 0 ? negateExact(a, bits) : a;
  }

  public static long signum(long a, int bits) {
    return Long.signum(a);
  }

  public static long min(long a, long b, int bits) {
    return Math.min(a, b);
  }

  public static long max(long a, long b, int bits) {
    return Math.max(a, b);
  }

  public static long clamp(long a, long min, long max, int bits) {
    if (min > max) {
      throw new IllegalArgumentException(min + " > " + max);
    }
    return Math.min(max, Math.max(a, min));
  }

  public static long toIntExact(long a, int bits) {
    return fit(a, Integer.SIZE);
  }

  public static long multiplyFull(long a, long b, int bits) {
    return multiply(a, b, bits);
  }

  public static long multiplyFullExact(long a, long b, int bits) {
    return multiplyExact(a, b, bits);
  }

  public static long multiplyHigh(long a, long b, int bits) {
    return Math.multiplyHigh(a, b);
  }

  public static long unsignedMultiplyHigh(long a, long b, int bits) {
    return wrap(Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a), bits);
  }

  /** Reads the operands and the result as unsigned numbers of the type's width. */
  public static long unsignedMultiplyExact(long a, long b, int bits) {
    long mask = -1L >>> -bits;
    long product = (a & mask) * (b & mask);
    if (unsignedMultiplyHigh(a & mask, b & mask, Long.SIZE) != 0 || (product & ~mask) != 0) {
      throw new ArithmeticException("the result does not fit " + bits + " unsigned bits");
    }
    return wrap(product, bits);
  }

  public static long unsignedPowExact(long base, long exponent, int bits) {
    if (base == 0 || base == 1) {
      return pow(base, exponent, bits);
    }
    long result = 1;
    for (long rest = Counts.exponent(exponent); rest > 0; rest--) {
      result = unsignedMultiplyExact(result, base, bits);
    }
    return result;
  }

  public static long fma(long a, long b, long c, int bits) {
    return wrap(a * b + c, bits);
  }

  public static long fmaExact(long a, long b, long c, int bits) {
    BigInteger exact =
        BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).add(BigInteger.valueOf(c));
    return unless(exact.bitLength() >= bits, exact.longValue(), bits);
  }

  /** Rounds down, as division does. */
  public static long sqrt(long a, int bits) {
    if (a < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    // Never too small: a double's root is off by far less than the step to the next integer.
    long root = (long) Math.sqrt((double) a);
    return root * root > a ? root - 1 : root;
  }

  public static long pow(long base, long exponent, int bits) {
    long result = 1;
    long square = base;
    for (long rest = Counts.exponent(exponent); rest > 0; rest >>= 1) {
      result *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return wrap(result, bits);
  }

  public static long powExact(long base, long exponent, int bits) {
    if (base >= -1 && base <= 1) {
      return pow(base, exponent, bits);
    }
    long result = 1;
    for (long rest = Counts.exponent(exponent); rest > 0; rest--) {
      result = multiplyExact(result, base, bits);
    }
    return result;
  }

  public static long and(long a, long b, int bits) {
    return a & b;
  }

  public static long or(long a, long b, int bits) {
    return a | b;
  }

  public static long xor(long a, long b, int bits) {
    return a ^ b;
  }

  public static long not(long a, int bits) {
    return ~a;
  }

  public static long shiftLeft(long a, long count, int bits) {
    return wrap(a << javaCount(count, bits), bits);
  }

  public static long shiftLeftExact(long a, long count, int bits) {
    int distance = Counts.shift(count);
    long shifted = a << distance;
    return unless(a != 0 && (distance >= bits || shifted >> distance != a), shifted, bits);
  }

  public static long shiftRight(long a, long count, int bits) {
    return a >> javaCount(count, bits);
  }

  /** For constants, where a count past the width shifts every bit out. */
  public static long shiftRightExact(long a, long count, int bits) {
    return a >> Math.min(Counts.shift(count), bits - 1);
  }

  public static long unsignedShiftRight(long a, long count, int bits) {
    return bits == Long.SIZE ? a >>> count : wrap((int) a >>> count, bits);
  }

  /** For constants, where the zeros enter at the type's own width. */
  public static long unsignedShiftRightExact(long a, long count, int bits) {
    return Counts.shift(count) >= bits ? 0 : wrap((a & (-1L >>> -bits)) >>> count, bits);
  }

  /** Widens: a plan passes an {@code int} here. */
  public static long toLong(long value) {
    return value;
  }

  public static long fit(long value, int bits) {
    if (wrap(value, bits) != value) {
      throw overflow(value, bits);
    }
    return value;
  }

  public static ArithmeticException overflow(Object what, int bits) {
    long min = -1L << (bits - 1);
    String type = Boxing.boxInteger(0, bits).getClass().getSimpleName();
    return new ArithmeticException(what + " does not fit " + type + " (" + min + ".." + ~min + ")");
  }

  private static long unless(boolean overflowed, long result, int bits) {
    if (overflowed || wrap(result, bits) != result) {
      throw overflow("the result", bits);
    }
    return result;
  }

  private static int javaCount(long count, int bits) {
    return (int) count & (bits == Long.SIZE ? 63 : 31);
  }

  private static long wrap(long value, int bits) {
    return bits == Integer.SIZE ? (int) value : value << -bits >> -bits;
  }

  /** Nothing calls this, so it is gone if a shrinker has been at the class. */
  public static void kept() {}
}
