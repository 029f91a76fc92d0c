package io.numlit.wide;

import io.numlit.wide.kernel.Limbs;

/** Powers and roots. */
final class Powers {
  private static final int DOUBLE_EXACT_BITS = 52;

  /** A root of this many bits is off by less than a half in floating point. */
  private static final int ESTIMATE_BITS = 51;

  /** A root of this many bits, computed through a logarithm, is off by much less than a half. */
  private static final int LOGARITHM_BITS = 40;

  private Powers() {}

  static <T extends FixedInt<T>> T wrapping(T base, int exponent) {
    if (exponent < 0) {
      throw negativeExponent(exponent);
    } else if (exponent == 0) {
      return base.type().wrapping(1);
    } else if (exponent >= base.type().bits() && base.isEven()) {
      return base.type().zero();
    }
    return raise(base, base, exponent, 31 - Integer.numberOfLeadingZeros(exponent));
  }

  static <T extends FixedInt<T>> T wrapping(T base, T exponent) {
    if (base.type().require(exponent).isNegative()) {
      throw negativeExponent(Refusals.describe(exponent));
    }
    return lowBits(base, exponent, base.type().bits());
  }

  private static ArithmeticException negativeExponent(Object exponent) {
    return new ArithmeticException("negative exponent: " + exponent);
  }

  /** Returns a value whose lowest {@code bits} bits are those of a power that is not negative. */
  static <T extends FixedInt<T>> T lowBits(T base, FixedInt<?> exponent, int bits) {
    int length = exponent.bitLength();
    if (length < Integer.SIZE) {
      return wrapping(base, exponent.intValue());
    } else if (base.isEven()) {
      return base.type().zero();
    }
    // In the low bits, the powers of an odd number repeat with a period that divides 2^bits.
    int counted = Math.min(length, bits);
    T power = base.type().wrapping(1);
    for (int i = Limbs.countFor(counted) - 1; i >= 0; i--) {
      power = raise(power, base, exponent.limb(i), Math.min(counted - Long.SIZE * i, Long.SIZE));
    }
    return power;
  }

  /** Appends the lowest {@code count} bits of a word to the exponent of a power of the base. */
  private static <T extends FixedInt<T>> T raise(T power, T base, long word, int count) {
    for (int i = count - 1; i >= 0; i--) {
      power = (word >>> i & 1) != 0 ? power.square().multiply(base) : power.square();
    }
    return power;
  }

  /** Works from the exponent's top bit, so that each step is a power no greater than the result. */
  static <T extends FixedInt<T>> Overflowing<T> overflowing(T base, int exponent) {
    if (exponent <= 0
        || base.bitLength() == 0
        || (base.bitLength() + 1L) * exponent < base.type().bits()) {
      // A signed type of one bit has 0 and -1, but not 1.
      T power = wrapping(base, exponent);
      return new Overflowing<>(power, (exponent & 1) == 0 && power.isNegative());
    }
    T power = base;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
      Overflowing<T> step = power.overflowingMultiply(power);
      if ((exponent & bit) != 0 && !step.overflow()) {
        step = step.value().overflowingMultiply(base);
      }
      if (step.overflow()) {
        return new Overflowing<>(wrapping(base, exponent), true);
      }
      power = step.value();
    }
    return new Overflowing<>(power, false);
  }

  static <T extends FixedInt<T>> Overflowing<T> overflowing(T base, T exponent) {
    if (base.type().require(exponent).bitLength() < Integer.SIZE) {
      return overflowing(base, exponent.intValue());
    }
    // No width has room for such a power of anything but -1, 0 and 1.
    return new Overflowing<>(wrapping(base, exponent), base.bitLength() != 0 && !base.isOne());
  }

  /** Newton's method, from the root of the leading bits in floating point. No step ends too low. */
  static <T extends FixedInt<T>> T sqrt(T value) {
    if (value.isNegative()) {
      throw new ArithmeticException(
          "square root of a negative number: " + Refusals.describe(value));
    }
    int rootBits = (value.bitLength() + 1) / 2;
    if (2 * rootBits <= DOUBLE_EXACT_BITS) {
      return value.type().wrapping((long) Math.sqrt((double) value.limb(0)));
    }
    int halfDropped = Math.max(rootBits - ESTIMATE_BITS, 0);
    long leading = (long) (Math.sqrt(value.shiftRight(2 * halfDropped).doubleValue()) + 0.5);
    T root = value.type().wrapping(leading).shiftLeft(halfDropped);
    for (int right = ESTIMATE_BITS; right < rootBits; right = 2 * right - 2) {
      root = root.add(value.divide(root)).shiftRight(1);
    }
    while (exceeds(root.overflowingMultiply(root), value)) {
      root = root.subtract(1);
    }
    return root;
  }

  static <T extends FixedInt<T>> boolean exceeds(Overflowing<T> power, T value) {
    return power.overflow() || power.value().compareTo(value) > 0;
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

  /** Newton's method, from an estimate just above the root that the leading bits give. */
  private static <T extends FixedInt<T>> T newtonRoot(T value, int degree) {
    int rootBits = (value.bitLength() + degree - 1) / degree;
    if (rootBits <= LOGARITHM_BITS) {
      long nearest = Math.round(Math.exp(Logarithms.natural(value) / degree));
      boolean above = exceeds(value.type().wrapping(nearest).overflowingPow(degree), value);
      return value.type().wrapping(above ? nearest - 1 : nearest);
    }
    int half = Math.min(rootBits / 2, rootBits - LOGARITHM_BITS);
    T root = root(value.shiftRight(half * degree), degree).add(1).shiftLeft(half);
    while (true) {
      Overflowing<T> power = root.overflowingPow(degree - 1);
      if (!power.overflow() && !exceeds(power.value().overflowingMultiply(root), value)) {
        return root;
      }
      T quotient = power.overflow() ? value.type().zero() : value.divide(power.value());
      root = root.subtract(root.subtract(quotient).ceilDiv(value.type().of(degree)));
    }
  }
}
