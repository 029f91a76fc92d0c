package io.numlit.wide;

import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.Limbs;
import io.numlit.wide.kernel.Products;

/** Operations on the double-width product. */
final class FullProducts {
  private FullProducts() {}

  /** Returns whether the product is {@code wrapped}, its low half. */
  static <T extends FixedInt<T>> boolean fits(T a, T b, T wrapped) {
    if (a.type() instanceof SmallType<T>) {
      T high = a.multiplyHigh(b);
      return (wrapped.isNegative() ? high.not() : high).isZero();
    }
    return a.type().fits(signedProduct(a, b), isNegative(a, b));
  }

  /** The classes of 128 and 256 bits have code of their own, and lend it to the narrower ones. */
  static <T extends FixedInt<T>> T high(T a, T b) {
    IntType<T> type = a.type();
    if (!(type instanceof SmallType<T>)) {
      return multiplyAddLimbs(a, b, type.zero()).high();
    } else if (type.bits() <= U128.BITS) {
      return type.isSigned() ? highIn(I128.TYPE, a, b) : highIn(U128.TYPE, a, b);
    }
    return type.isSigned() ? highIn(I256.TYPE, a, b) : highIn(U256.TYPE, a, b);
  }

  private static <T extends FixedInt<T>, W extends FixedInt<W>> T highIn(
      IntType<W> wider, T a, T b) {
    W raised = a.wrapTo(wider).shiftLeft(wider.bits() - a.type().bits());
    return raised.multiplyHigh(b.wrapTo(wider)).wrapTo(a.type());
  }

  static <T extends FixedInt<T>> Product<T> multiply(T a, T b) {
    return a.type() instanceof SmallType<T>
        ? new Product<>(a.multiply(b), a.multiplyHigh(b))
        : multiplyAddLimbs(a, b, a.type().zero());
  }

  static <T extends FixedInt<T>> Product<T> multiplyAdd(T a, T b, T addend) {
    if (!(a.type() instanceof SmallType<T> type)) {
      return multiplyAddLimbs(a, b, addend);
    }
    T low = a.multiply(b);
    T sum = low.add(addend);
    // The halves are added as unsigned, so a negative addend counts 2^bits too much.
    boolean carries = (sum.compareTo(low) < 0) ^ (sum.isNegative() != low.isNegative());
    int carry = (carries ? 1 : 0) - (addend.isNegative() ? 1 : 0);
    return new Product<>(sum, a.multiplyHigh(b).add(type.wrapping(carry)));
  }

  private static <T extends FixedInt<T>> Product<T> multiplyAddLimbs(T a, T b, T addend) {
    IntType<T> type = a.type();
    long[] sum = signedProduct(a, b);
    Limbs.add(sum, Overflows.extended(type.require(addend), sum.length), sum);
    // The shift need not extend the sign: the bits that it fills lie past the width, and are
    // dropped.
    long[] high = Limbs.shiftRight(sum, type.bits(), 0, new long[type.limbCount()]);
    return new Product<>(type.wrap(sum, false), type.create(high));
  }

  static <T extends FixedInt<T>> long[] magnitude(T a, T b) {
    return Products.multiply(a.type().magnitude(a), a.type().magnitude(b));
  }

  private static <T extends FixedInt<T>> long[] signedProduct(T a, T b) {
    return Limbs.negateIf(isNegative(a, b), magnitude(a, b));
  }

  static boolean isNegative(FixedInt<?> a, FixedInt<?> b) {
    return a.isNegative() != b.isNegative() && !a.isZero() && !b.isZero();
  }
}
