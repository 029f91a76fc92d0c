package io.numlit.wide;

import io.numlit.wide.internal.Product256;
import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.Limbs;

/** The overflowing operations, from which the exact, checked and saturating forms derive. */
final class Overflows {
  private Overflows() {}

  static <T extends FixedInt<T>> Overflowing<T> add(T a, T b, boolean carry) {
    T sum = carry ? a.subtract(b.not()) : a.add(b);
    boolean overflow =
        a.type().isSigned()
            ? a.isNegative() == b.isNegative() && sum.isNegative() != a.isNegative()
            : sum.compareTo(a) < (carry ? 1 : 0);
    return new Overflowing<>(sum, overflow);
  }

  static <T extends FixedInt<T>> Overflowing<T> subtract(T a, T b, boolean borrow) {
    T difference = borrow ? a.add(b.not()) : a.subtract(b);
    boolean overflow =
        a.type().isSigned()
            ? a.isNegative() != b.isNegative() && difference.isNegative() != a.isNegative()
            : a.compareTo(b) < (borrow ? 1 : 0);
    return new Overflowing<>(difference, overflow);
  }

  static <T extends FixedInt<T>> Overflowing<T> multiply(T a, T b) {
    IntType<T> type = a.type();
    if (type instanceof SmallType<T> small
        && type.bits() == U256.BITS
        && (a.limb(2) | a.limb(3) | b.limb(2) | b.limb(3)) == 0) {
      T whole = Product256.ofHalves(small, a.limb(0), a.limb(1), b.limb(0), b.limb(1));
      return new Overflowing<>(whole, whole.isNegative());
    }
    T product = a.multiply(b);
    boolean mayOverflow = a.bitLength() + b.bitLength() + (type.isSigned() ? 2 : 0) > type.bits();
    return new Overflowing<>(
        product, mayOverflow && (isTooLong(a, b) || !FullProducts.fits(a, b, product)));
  }

  /** Returns whether the lengths of two factors alone show that their product overflows. */
  static <T extends FixedInt<T>> boolean isTooLong(T a, T b) {
    return a.bitLength() + b.bitLength() > a.type().bits() + 1;
  }

  static <T extends FixedInt<T>> Overflowing<T> divide(T a, T b) {
    T quotient = a.divide(b);
    return new Overflowing<>(quotient, a.isNegative() && b.isNegative() && quotient.isNegative());
  }

  static <T extends FixedInt<T>> Overflowing<T> negate(T a) {
    if (a.isZero()) {
      return new Overflowing<>(a, false);
    }
    T negated = a.negate();
    return new Overflowing<>(negated, negated.isNegative() == a.isNegative());
  }

  static <T extends FixedInt<T>> Overflowing<T> abs(T a) {
    return a.isNegative() ? negate(a) : new Overflowing<>(a, false);
  }

  static <T extends FixedInt<T>> Overflowing<T> shiftLeft(T a, int count) {
    int length = a.bitLength() + Math.min(count, IntType.MAX_BITS);
    return new Overflowing<>(
        a.shiftLeft(count), !a.isZero() && !a.type().fits(a.isNegative(), length));
  }

  /** Adds or subtracts the value of an integer of any type. */
  static <T extends FixedInt<T>> Overflowing<T> offset(T a, FixedInt<?> b, boolean subtract) {
    IntType<T> type = a.type();
    if (b.bitLength() + (b.isNegative() ? 1 : 0) > type.bits()) {
      return offsetInLimbs(a, b, subtract);
    }
    // A step of less than the whole range has overflowed if it ends on the wrong side of its start.
    T result = subtract ? a.subtract(b.wrapTo(type)) : a.add(b.wrapTo(type));
    int direction = subtract == b.isNegative() ? 1 : -1;
    return new Overflowing<>(result, result.compareTo(a) * direction < 0);
  }

  private static <T extends FixedInt<T>> Overflowing<T> offsetInLimbs(
      T a, FixedInt<?> b, boolean subtract) {
    IntType<T> type = a.type();
    int count = Math.max(type.limbCount(), b.type().limbCount()) + 1;
    long[] sum = extended(a, count);
    Limbs.add(sum, Limbs.negateIf(subtract, extended(b, count)), sum);
    boolean negative = sum[count - 1] < 0;
    return new Overflowing<>(type.wrap(sum, negative), !type.fits(sum, negative));
  }

  static long[] extended(FixedInt<?> value, int count) {
    return Limbs.resize(value.toLimbs(), count, value.isNegative() ? -1 : 0);
  }
}
