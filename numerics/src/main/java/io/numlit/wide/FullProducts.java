package io.numlit.wide;

import io.numlit.wide.kernel.LimbDivisor;
import io.numlit.wide.kernel.Limbs;
import io.numlit.wide.kernel.Products;

/** Operations on the double-width product. */
final class FullProducts {
  private FullProducts() {}

  static <T extends FixedInt<T>> boolean fits(T a, T b) {
    return a.type().fits(signedProduct(a, b), isNegative(a, b));
  }

  static <T extends FixedInt<T>> Product<T> multiplyAdd(T a, T b, T addend) {
    IntType<T> type = a.type();
    long[] sum = signedProduct(a, b);
    Limbs.add(sum, Overflows.extended(type.require(addend), sum.length), sum);
    // The shift need not extend the sign: the bits that it fills lie past the width, and are
    // dropped.
    long[] high = Limbs.shiftRight(sum, type.bits(), 0, new long[type.limbCount()]);
    return new Product<>(type.wrap(sum, false), type.create(high));
  }

  static <T extends FixedInt<T>> T multiplyDivide(T a, T b, T divisor) {
    IntType<T> type = a.type();
    long[] quotient = new LimbDivisor(type.magnitude(divisor)).quotient(magnitude(a, b));
    boolean negative = isNegative(a, b) != divisor.isNegative() && Limbs.length(quotient) > 0;
    if (!type.fits(Limbs.negateIf(negative, quotient), negative)) {
      throw Refusals.overflow("multiplyDivide", a, b, divisor);
    }
    return type.wrap(quotient, negative);
  }

  static <T extends FixedInt<T>> long[] magnitude(T a, T b) {
    return Products.multiply(a.type().magnitude(a), a.type().magnitude(b));
  }

  private static <T extends FixedInt<T>> long[] signedProduct(T a, T b) {
    return Limbs.negateIf(isNegative(a, b), magnitude(a, b));
  }

  private static boolean isNegative(FixedInt<?> a, FixedInt<?> b) {
    return a.signum() * b.signum() < 0;
  }
}
