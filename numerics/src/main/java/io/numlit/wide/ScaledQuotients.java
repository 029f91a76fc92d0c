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
      return smallQuotientOrNull(
          smallMagnitude(a), smallMagnitude(b), smallMagnitude(divisor), negative, mode, small);
    }
    long[] product = FullProducts.magnitude(a, b);
    LimbDivisor prepared = new LimbDivisor(type.magnitude(divisor));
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

  private static U256 smallMagnitude(FixedInt<?> value) {
    if (value instanceof U256 already) {
      return already;
    }
    U256 extended = value.wrapTo(U256.TYPE);
    return value.isNegative() ? extended.negate() : extended;
  }

  private static <T extends FixedInt<T>> @Nullable T smallQuotientOrNull(
      U256 a, U256 b, U256 divisor, boolean negative, RoundingMode mode, SmallType<T> type) {
    U256 quotient = truncatedOrNull(a, b, divisor);
    if (quotient == null) {
      return null;
    }
    boolean away = false;
    if (mode != RoundingMode.DOWN) {
      // The products may wrap, since their difference is below the divisor.
      U256 rest = a.multiply(b).subtract(quotient.multiply(divisor));
      if (!rest.isZero() && mode == RoundingMode.UNNECESSARY) {
        return null;
      }
      away =
          !rest.isZero() && Quotients.roundsAway(mode, negative, quotient.isOdd(), rest, divisor);
    }
    U256 rounded = quotient.add(away ? 1 : 0);
    return rounded.isZero() && away
        ? null
        : type.withSignOrNull(
            negative, rounded.limb(0), rounded.limb(1), rounded.limb(2), rounded.limb(3));
  }

  private static @Nullable U256 truncatedOrNull(U256 a, U256 b, U256 d) {
    int excess = a.bitLength() + b.bitLength() - U256.BITS;
    if (excess <= 0 || d.isZero()) {
      return a.multiply(b).divide(d);
    } else if (excess >= d.bitLength() && a.multiplyHigh(b).compareTo(d) >= 0) {
      return null;
    }
    return Modular256.divideProduct(
        (SmallType<U256>) U256.TYPE,
        SmallType.QUOTIENT,
        a.limb(0),
        a.limb(1),
        a.limb(2),
        a.limb(3),
        b.limb(0),
        b.limb(1),
        b.limb(2),
        b.limb(3),
        d.limb(0),
        d.limb(1),
        d.limb(2),
        d.limb(3));
  }
}
