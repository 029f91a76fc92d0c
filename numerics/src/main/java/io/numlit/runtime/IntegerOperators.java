package io.numlit.runtime;

import java.math.BigInteger;

/**
 * The operators of Byte, Short, Integer and Long. Values are sign-extended from {@code bits}, which
 * is a constant in compiled code, so the JIT keeps only that width's branch.
 */
final class IntegerOperators {
  private IntegerOperators() {}

  static long add(long a, long b, int bits) {
    return wrap(a + b, bits);
  }

  static long addExact(long a, long b, int bits) {
    long sum = a + b;
    return unless(((a ^ sum) & (b ^ sum)) < 0, sum, bits);
  }

  static long subtract(long a, long b, int bits) {
    return wrap(a - b, bits);
  }

  static long subtractExact(long a, long b, int bits) {
    long difference = a - b;
    return unless(((a ^ b) & (a ^ difference)) < 0, difference, bits);
  }

  static long multiply(long a, long b, int bits) {
    return wrap(a * b, bits);
  }

  static long multiplyExact(long a, long b, int bits) {
    long product = a * b;
    return unless(Math.multiplyHigh(a, b) != product >> 63, product, bits);
  }

  static long divide(long a, long b, int bits) {
    return bits == Long.SIZE ? a / b : wrap((int) a / (int) b, bits);
  }

  static long divideExact(long a, long b, int bits) {
    return b == -1 ? negateExact(a, bits) : divide(a, b, bits);
  }

  static long remainder(long a, long b, int bits) {
    return bits == Long.SIZE ? a % b : (int) a % (int) b;
  }

  static long floorDiv(long a, long b, int bits) {
    return wrap(Math.floorDiv(a, b), bits);
  }

  static long floorDivExact(long a, long b, int bits) {
    return b == -1 ? negateExact(a, bits) : Math.floorDiv(a, b);
  }

  static long floorMod(long a, long b, int bits) {
    return Math.floorMod(a, b);
  }

  static long ceilDiv(long a, long b, int bits) {
    return wrap(Math.floorDiv(a, b) + (a % b == 0 ? 0 : 1), bits);
  }

  static long ceilDivExact(long a, long b, int bits) {
    return b == -1 ? negateExact(a, bits) : ceilDiv(a, b, bits);
  }

  static long ceilMod(long a, long b, int bits) {
    return a % b == 0 ? 0 : Math.floorMod(a, b) - b;
  }

  static long negate(long a, int bits) {
    return wrap(-a, bits);
  }

  static long negateExact(long a, int bits) {
    return subtractExact(0, a, bits);
  }

  static long incrementExact(long a, int bits) {
    return addExact(a, 1, bits);
  }

  static long decrementExact(long a, int bits) {
    return subtractExact(a, 1, bits);
  }

  static long abs(long a, int bits) {
    return wrap(Math.abs(a), bits);
  }

  static long absExact(long a, int bits) {
    return a < 0 ? negateExact(a, bits) : a;
  }

  static long signum(long a, int bits) {
    return Long.signum(a);
  }

  static long min(long a, long b, int bits) {
    return Math.min(a, b);
  }

  static long max(long a, long b, int bits) {
    return Math.max(a, b);
  }

  static long fma(long a, long b, long c, int bits) {
    return wrap(a * b + c, bits);
  }

  static long fmaExact(long a, long b, long c, int bits) {
    BigInteger exact =
        BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).add(BigInteger.valueOf(c));
    return unless(exact.bitLength() >= bits, exact.longValue(), bits);
  }

  /** Rounds down, as division does. */
  static long sqrt(long a, int bits) {
    if (a < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    // Never too small: a double's root is off by far less than the step to the next integer.
    long root = (long) Math.sqrt((double) a);
    return root * root > a ? root - 1 : root;
  }

  static long pow(long base, long exponent, int bits) {
    long result = 1;
    long square = base;
    for (long rest = Counts.exponent(exponent); rest > 0; rest >>= 1) {
      result *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return wrap(result, bits);
  }

  static long powExact(long base, long exponent, int bits) {
    if (base >= -1 && base <= 1) {
      return pow(base, exponent, bits);
    }
    long result = 1;
    for (long rest = Counts.exponent(exponent); rest > 0; rest--) {
      result = multiplyExact(result, base, bits);
    }
    return result;
  }

  static long and(long a, long b, int bits) {
    return a & b;
  }

  static long or(long a, long b, int bits) {
    return a | b;
  }

  static long xor(long a, long b, int bits) {
    return a ^ b;
  }

  static long not(long a, int bits) {
    return ~a;
  }

  static long shiftLeft(long a, long count, int bits) {
    return wrap(a << javaCount(count, bits), bits);
  }

  static long shiftLeftExact(long a, long count, int bits) {
    int distance = Counts.shift(count);
    long shifted = a << distance;
    return unless(a != 0 && (distance >= bits || shifted >> distance != a), shifted, bits);
  }

  static long shiftRight(long a, long count, int bits) {
    return a >> javaCount(count, bits);
  }

  static long shiftRightExact(long a, long count, int bits) {
    return a >> Math.min(Counts.shift(count), bits - 1);
  }

  static long unsignedShiftRight(long a, long count, int bits) {
    return wrap((a & (-1L >>> -bits)) >>> javaCount(count, bits), bits);
  }

  static long unsignedShiftRightExact(long a, long count, int bits) {
    return Counts.shift(count) >= bits ? 0 : unsignedShiftRight(a, count, bits);
  }

  static int compare(long a, long b) {
    return Long.compare(a, b);
  }

  static long fit(long value, int bits) {
    if (wrap(value, bits) != value) {
      throw overflow(value, bits);
    }
    return value;
  }

  static ArithmeticException overflow(Object what, int bits) {
    long min = -1L << (bits - 1);
    String type = IntegerArithmetic.boxed(0, bits).getClass().getSimpleName();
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
}
