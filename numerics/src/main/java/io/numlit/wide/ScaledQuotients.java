package io.numlit.wide;

import io.numlit.wide.internal.Modular256;
import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.LimbDivisor;
import io.numlit.wide.kernel.Products;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Divides a double-width product, and rounds once. */
final class ScaledQuotients {
  private ScaledQuotients() {}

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
    boolean negative = FullProducts.isNegative(a, b) != divisor.isNegative();
    if (type instanceof SmallType<T> small) {
      U256 x = smallMagnitude(a);
      U256 y = smallMagnitude(b);
      U256 d = smallMagnitude(divisor);
      if (x.bitLength() + y.bitLength() <= U256.BITS) {
        return shortQuotientOrNull(x.multiply(y), d, negative, mode, type);
      } else if (d.bitLength() > U128.BITS) {
        long[] quotient = new long[6];
        T rest =
            Modular256.multiply(
                small, x.limb(0), x.limb(1), x.limb(2), x.limb(3), y.limb(0), y.limb(1), y.limb(2),
                y.limb(3), d.limb(0), d.limb(1), d.limb(2), d.limb(3), quotient);
        return roundedOrNull(quotient, rest, divisor, negative, mode);
      }
    }
    long[] product = FullProducts.magnitude(a, b);
    LimbDivisor prepared = new LimbDivisor(type.magnitude(divisor));
    if (mode == RoundingMode.DOWN) {
      return type.withSignOrNull(negative, prepared.quotient(product));
    }
    long[] quotient = new long[product.length];
    T rest = type.create(prepared.divide(product, quotient, type.limbCount()));
    return roundedOrNull(quotient, rest, divisor, negative, mode);
  }

  private static U256 smallMagnitude(FixedInt<?> value) {
    U256 extended = value.wrapTo(U256.TYPE);
    return value.isNegative() ? extended.negate() : extended;
  }

  private static <T extends FixedInt<T>> @Nullable T shortQuotientOrNull(
      U256 product, U256 divisor, boolean negative, RoundingMode mode, IntType<T> type) {
    U256 quotient = product.divide(divisor);
    if (mode != RoundingMode.DOWN) {
      U256 rest = product.subtract(quotient.multiply(divisor));
      if (!rest.isZero() && mode == RoundingMode.UNNECESSARY) {
        return null;
      } else if (!rest.isZero()
          && Quotients.roundsAway(mode, negative, quotient.isOdd(), rest, divisor)) {
        quotient = quotient.add(U256.ONE);
      }
    }
    // A magnitude within the width fits if the value comes out with the sign that it should have.
    T value = (negative ? quotient.negate() : quotient).wrapTo(type);
    return quotient.bitLength() <= type.bits() && (value.isNegative() == negative || value.isZero())
        ? value
        : null;
  }

  /** Takes over the magnitude of a truncated quotient, which has room for one more. */
  private static <T extends FixedInt<T>> @Nullable T roundedOrNull(
      long[] quotient, T rest, T divisor, boolean negative, RoundingMode mode) {
    if (!rest.isZero()) {
      if (mode == RoundingMode.UNNECESSARY) {
        return null;
      } else if (Quotients.roundsAway(mode, negative, (quotient[0] & 1) != 0, rest, divisor)) {
        Products.scale(quotient, quotient.length, 1, 1);
      }
    }
    return rest.type().withSignOrNull(negative, quotient);
  }
}
