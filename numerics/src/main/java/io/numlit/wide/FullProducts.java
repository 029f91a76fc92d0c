package io.numlit.wide;

import io.numlit.wide.kernel.LimbDivisor;
import io.numlit.wide.kernel.Limbs;
import io.numlit.wide.kernel.Products;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

  static <T extends FixedInt<T>> T multiplyDivide(T a, T b, T divisor, RoundingMode mode) {
    T quotient = quotientOrNull(a, b, divisor, mode);
    if (quotient != null) {
      return quotient;
    } else if (mode == RoundingMode.UNNECESSARY
        && quotientOrNull(a, b, divisor, RoundingMode.DOWN) != null) {
      throw Refusals.needsRounding(Refusals.describe(a) + " * " + Refusals.describe(b), divisor);
    }
    throw Refusals.overflow("multiplyDivide", a, b, divisor);
  }

  /** Returns null if the quotient does not fit, or needs a rounding that the mode forbids. */
  static <T extends FixedInt<T>> @Nullable T quotientOrNull(
      T a, T b, T divisor, RoundingMode mode) {
    Objects.requireNonNull(mode, "mode");
    IntType<T> type = a.type();
    long[] product = magnitude(a, b);
    LimbDivisor prepared = new LimbDivisor(type.magnitude(divisor));
    boolean negative = isNegative(a, b) != divisor.isNegative();
    if (mode == RoundingMode.DOWN) {
      return type.withSignOrNull(negative, prepared.quotient(product));
    }
    long[] quotient = new long[product.length];
    T rest = type.create(prepared.divide(product, quotient, type.limbCount()));
    if (!rest.isZero()) {
      if (mode == RoundingMode.UNNECESSARY) {
        return null;
      } else if (Quotients.roundsAway(mode, negative, (quotient[0] & 1) != 0, rest, divisor)) {
        Products.scale(quotient, quotient.length, 1, 1);
      }
    }
    return type.withSignOrNull(negative, quotient);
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
