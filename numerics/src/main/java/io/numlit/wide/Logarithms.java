package io.numlit.wide;

/** Logarithms, rounded down. */
final class Logarithms {
  /** Far more than rounding can change a quotient of two logarithms, at any width. */
  private static final double MARGIN = 1e-6;

  private static final double LOG_OF_TWO = Math.log(2);

  /** Filled at the first decimal logarithm. */
  private static final class PowersOfTen {
    static final double[] ROUNDED = new double[309];

    static {
      for (int i = 0; i < ROUNDED.length; i++) {
        ROUNDED[i] = Double.parseDouble("1e".concat(Integer.toString(i)));
      }
    }
  }

  private Logarithms() {}

  static int binary(FixedInt<?> value) {
    int length = value.isNegative() ? 0 : value.bitLength();
    if (length == 0) {
      throw new ArithmeticException(
          "logarithm of a number that is not positive: " + Refusals.describe(value));
    }
    return length - 1;
  }

  /** The length leaves two answers. Rounding keeps the order, so unequal doubles tell which. */
  static <T extends FixedInt<T>> int decimal(T value) {
    int length = binary(value) + 1;
    if (length <= Double.MAX_EXPONENT) {
      int upper = length * 30_103 / 100_000;
      double excess = value.doubleValue() - PowersOfTen.ROUNDED[upper];
      if (excess != 0) {
        return upper - (int) (Double.doubleToRawLongBits(excess) >>> 63);
      }
    }
    return toBase(value, 10);
  }

  static <T extends FixedInt<T>> int toBase(T value, long base) {
    if (base < 2) {
      throw smallBase(base);
    }
    binary(value);
    return value.compareTo(base) < 0 ? 0 : toBase(value, value.type().of(base));
  }

  /** Floating point decides, unless the value is close to a power of the base. */
  static <T extends FixedInt<T>> int toBase(T value, T base) {
    if (value.type().require(base).compareTo(2) < 0) {
      throw smallBase(Refusals.describe(base));
    }
    binary(value);
    if (value.compareTo(base) < 0) {
      return 0;
    }
    double estimate = natural(value) / natural(base);
    int nearest = (int) (estimate + 0.5);
    if (Math.abs(estimate - nearest) > MARGIN) {
      return (int) estimate;
    }
    return Powers.exceeds(base.overflowingPow(nearest), value) ? nearest - 1 : nearest;
  }

  static double natural(FixedInt<?> positive) {
    int dropped = Math.max(positive.bitLength() - 63, 0);
    return Math.log((double) Bits.wordAt(positive, dropped)) + dropped * LOG_OF_TWO;
  }

  private static ArithmeticException smallBase(Object base) {
    return new ArithmeticException("the base of a logarithm must be at least 2, not " + base);
  }
}
