package io.numlit.runtime.decimal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Correctly rounded roots of decimals that are not negative, from roots of integers. Not API. */
public final class DecimalRoots {
  /** A double estimates a root of up to this many bits to within one. */
  private static final int ESTIMATED_BITS = 36;

  private DecimalRoots() {}

  /** As in {@link BigDecimal#sqrt}, the result's scale is as near as it can be to half of x's. */
  public static BigDecimal sqrt(BigDecimal x, MathContext context) {
    if (x.signum() < 0) {
      throw new ArithmeticException(
          "the square root of a negative number is not real; check the argument first");
    }
    return root(x, 2, "square root", context);
  }

  public static BigDecimal cbrt(BigDecimal x, MathContext context) {
    return root(x, 3, "cube root", context);
  }

  /** Returns the root of a positive x, or null if that is irrational. */
  public static @Nullable BigDecimal exactRoot(BigDecimal x, int degree) {
    // Digits that do not end in 0 have no power that does, so digits and scale go separately.
    BigDecimal stripped = x.stripTrailingZeros();
    if (stripped.scale() % degree != 0) {
      return null;
    }
    BigInteger digits = floorRoot(stripped.unscaledValue(), degree);
    return digits.pow(degree).equals(stripped.unscaledValue())
        ? padded(new BigDecimal(digits, stripped.scale() / degree), x.scale() / degree, 0)
        : null;
  }

  /** The result has x's sign. */
  private static BigDecimal root(BigDecimal x, int degree, String what, MathContext context) {
    if (x.signum() == 0) {
      return BigDecimal.valueOf(0, x.scale() / degree);
    }
    int precision = context.getPrecision();
    if (precision == 0) {
      BigDecimal exact = exactRoot(x.abs(), degree);
      if (exact == null) {
        throw DecimalRounding.endless(what);
      }
      return x.signum() < 0 ? exact.negate() : exact;
    }
    // With one digit more than the precision, no tie lies between two neighbouring integers.
    int scale = Math.toIntExact(precision - Math.floorDiv(DecimalRounding.exponent(x), degree));
    BigDecimal shifted =
        new BigDecimal(x.unscaledValue().abs(), Math.toIntExact(x.scale() - (long) scale * degree));
    BigInteger digits = floorRoot(shifted.setScale(0, RoundingMode.DOWN).unscaledValue(), degree);
    BigDecimal cut = new BigDecimal(x.signum() < 0 ? digits.negate() : digits, scale);
    BigDecimal rounded;
    if (new BigDecimal(digits.pow(degree)).compareTo(shifted) == 0) {
      rounded = cut.round(context);
    } else {
      DecimalRounding.requireRounding(what, context);
      rounded = DecimalRounding.roundBeside(cut, x.signum(), context);
    }
    return padded(rounded.stripTrailingZeros(), x.scale() / degree, precision);
  }

  /** Appends zeros up to the preferred scale, as far as the precision (0 for any) has room. */
  private static BigDecimal padded(BigDecimal root, int preferredScale, int precision) {
    long room = precision == 0 ? Integer.MAX_VALUE : precision - root.precision();
    long zeros = Math.min((long) preferredScale - root.scale(), room);
    return zeros <= 0 ? root : root.setScale((int) (root.scale() + zeros));
  }

  /** Newton's method, which falls from any start above the root of a positive n to its floor. */
  private static BigInteger floorRoot(BigInteger n, int degree) {
    if (n.bitLength() <= degree) {
      return BigInteger.ONE;
    }
    BigInteger root = above(n, degree);
    while (true) {
      BigInteger next =
          root.multiply(BigInteger.valueOf(degree - 1L))
              .add(n.divide(root.pow(degree - 1)))
              .divide(BigInteger.valueOf(degree));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  /** A start that is not below the floor of the root, with about half of its bits right. */
  private static BigInteger above(BigInteger n, int degree) {
    int bits = n.bitLength() / degree;
    if (bits > ESTIMATED_BITS) {
      int half = bits / 2;
      return floorRoot(n.shiftRight(half * degree), degree).add(BigInteger.ONE).shiftLeft(half);
    }
    int dropped = Math.max(n.bitLength() - Long.SIZE, 0);
    double log = Math.log(n.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
    return BigInteger.valueOf((long) Math.exp(log / degree) + 1);
  }
}
