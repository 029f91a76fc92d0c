package io.numlit.wide;

import io.numlit.wide.kernel.Limbs;

/** Powers, roots and logarithms. */
final class Powers {
  private static final int DOUBLE_EXACT_BITS = 52;

  private Powers() {}

  static long[] exponent(int exponent) {
    if (exponent < 0) {
      throw negativeExponent(exponent);
    }
    return new long[] {exponent};
  }

  static long[] exponent(FixedInt<?> exponent) {
    if (exponent.isNegative()) {
      throw negativeExponent(Refusals.describe(exponent));
    }
    return exponent.toLimbs();
  }

  private static ArithmeticException negativeExponent(Object exponent) {
    return new ArithmeticException("negative exponent: " + exponent);
  }

  static <T extends FixedInt<T>> T wrapping(T base, long[] exponent) {
    T power = base.type().wrapping(1);
    for (int i = Limbs.bitLength(exponent, 0) - 1; i >= 0; i--) {
      power = Limbs.testBit(exponent, i) ? power.square().multiply(base) : power.square();
    }
    return power;
  }

  /** Works from the exponent's top bit, so that each step is a power no greater than the result. */
  static <T extends FixedInt<T>> Overflowing<T> overflowing(T base, long[] exponent) {
    int length = Limbs.bitLength(exponent, 0);
    if (length == 0 || base.bitLength() == 0) {
      // A signed type of one bit has 0 and -1, but not 1.
      T power = wrapping(base, exponent);
      return new Overflowing<>(power, power.isNegative() && !Limbs.testBit(exponent, 0));
    }
    T power = base;
    for (int i = length - 2; i >= 0; i--) {
      Overflowing<T> step = power.overflowingMultiply(power);
      if (Limbs.testBit(exponent, i) && !step.overflow()) {
        step = step.value().overflowingMultiply(base);
      }
      if (step.overflow()) {
        return new Overflowing<>(wrapping(base, exponent), true);
      }
      power = step.value();
    }
    return new Overflowing<>(power, false);
  }

  /** Newton's method, falling to the root from an estimate just above it. */
  static <T extends FixedInt<T>> T sqrt(T value) {
    if (value.isNegative()) {
      throw new ArithmeticException(
          "square root of a negative number: " + Refusals.describe(value));
    }
    int halfDropped = Math.max(value.bitLength() - DOUBLE_EXACT_BITS + 1, 0) / 2;
    long leading = (long) Math.sqrt((double) value.shiftRight(2 * halfDropped).limb(0));
    if (halfDropped == 0) {
      return value.type().wrapping(leading);
    }
    T root = value.type().wrapping(leading + 1).shiftLeft(halfDropped);
    while (true) {
      T next = root.add(value.divide(root)).shiftRight(1);
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  static <T extends FixedInt<T>> T root(T value, int degree) {
    if (degree < 1) {
      throw new ArithmeticException("the degree of a root must be positive, not " + degree);
    }
    if (value.isNegative()) {
      if (degree % 2 == 0) {
        throw new ArithmeticException(
            "even root of a negative number: " + Refusals.describe(value));
      }
      UInt magnitude = value.negate().wrapTo(UInt.type(value.type().bits()));
      return root(magnitude, degree).negate().wrapTo(value.type());
    }
    if (degree == 1 || value.isZero()) {
      return value;
    }
    if (degree >= value.bitLength()) {
      return value.type().one();
    }
    return degree == 2 ? sqrt(value) : newtonRoot(value, degree);
  }

  /** Newton's method, from an estimate just above the root that the top half of the bits gives. */
  private static <T extends FixedInt<T>> T newtonRoot(T value, int degree) {
    int half = (value.bitLength() + degree - 1) / degree / 2;
    T root = root(value.shiftRight(half * degree), degree).add(1).shiftLeft(half);
    while (true) {
      Overflowing<T> power = root.overflowingPow(degree - 1);
      T quotient = power.overflow() ? value.type().zero() : value.divide(power.value());
      if (quotient.compareTo(root) >= 0) {
        return root;
      }
      root = root.subtract(root.subtract(quotient).ceilDiv(value.type().of(degree)));
    }
  }

  static int log2(FixedInt<?> value) {
    if (value.signum() <= 0) {
      throw new ArithmeticException(
          "logarithm of a number that is not positive: " + Refusals.describe(value));
    }
    return value.bitLength() - 1;
  }

  static <T extends FixedInt<T>> int log(T value, long base) {
    if (base < 2) {
      throw smallBase(base);
    }
    log2(value);
    return value.compareTo(base) < 0 ? 0 : log(value, value.type().of(base));
  }

  /** Takes the logarithm to the base squared, then decides the last bit. */
  static <T extends FixedInt<T>> int log(T value, T base) {
    if (value.type().require(base).compareTo(2) < 0) {
      throw smallBase(Refusals.describe(base));
    }
    log2(value);
    if (value.compareTo(base) < 0) {
      return 0;
    }
    Overflowing<T> square = base.overflowingMultiply(base);
    int even = square.overflow() ? 0 : 2 * log(value, square.value());
    Overflowing<T> next = base.overflowingPow(even + 1);
    return next.overflow() || next.value().compareTo(value) > 0 ? even : even + 1;
  }

  private static ArithmeticException smallBase(Object base) {
    return new ArithmeticException("the base of a logarithm must be at least 2, not " + base);
  }
}
