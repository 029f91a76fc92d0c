package io.numlit.decimal;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The four functions that all others reduce to, each for small arguments only. Each is x times a
 * series whose first term is 1.
 */
enum Kernel {
  EXPM1("1.2"),
  SIN("1"),
  ATAN("0.5"),
  ATANH("0.6");

  /** Up to about this many digits every series is faster than apfloat's function. */
  static final int SERIES_DIGITS = 4_000;

  /** Up to this size, no term of the series is more than 2/3 of the one before it. */
  final BigDecimal reach;

  Kernel(String reach) {
    this.reach = new BigDecimal(reach);
  }

  Interval at(Interval x) {
    if (x.size().compareTo(reach) > 0) {
      throw new IllegalStateException("the argument of " + this + " was not reduced");
    }
    // Each leading zero of x adds a digit to what one term of the series gains.
    boolean fewTerms = x.digits() <= SERIES_DIGITS * Math.max(x.leadingZeros(), 1);
    return fewTerms ? bySeries(x.rounded()) : Apfloats.kernel(this, x.rounded());
  }

  /**
   * Sums the series in binary fixed point, where term k is term k - 1 times z times p(k) / q(k).
   *
   * <p>In units of the last bit, let z be off by at most d. A step keeps 2/3 of the error before
   * it, adds at most d for z and 2 for its two truncations, so no term is off by more than 3(d +
   * 2). When a term comes out as 0, its true value and the whole tail are within three times that.
   */
  Interval bySeries(Interval x) {
    int bits = x.digits() * 10 / 3 + 32;
    Interval z = this == EXPM1 ? x : this == ATANH ? x.square() : x.square().negate();
    BigInteger factor = toFixedPoint(z.low(), bits);
    BigInteger factorError = toFixedPoint(z.high(), bits).subtract(factor).add(BigInteger.TWO);
    BigInteger sum = BigInteger.ZERO;
    BigInteger term = BigInteger.ONE.shiftLeft(bits);
    long k = 0;
    while (term.signum() != 0) {
      sum = sum.add(term);
      k++;
      term = timesCoefficient(term.multiply(factor).shiftRight(bits), k);
    }
    BigInteger error = factorError.add(BigInteger.TWO).multiply(BigInteger.valueOf(3 * (k + 3)));
    BigInteger ten = BigInteger.TEN.pow(x.digits());
    BigInteger low = sum.subtract(error).multiply(ten).shiftRight(bits);
    BigInteger high = sum.add(error).multiply(ten).shiftRight(bits).add(BigInteger.ONE);
    return x.times(
        new Interval(
            new BigDecimal(low, x.digits()), new BigDecimal(high, x.digits()), x.digits()));
  }

  private BigInteger timesCoefficient(BigInteger term, long k) {
    return switch (this) {
      case EXPM1 -> term.divide(BigInteger.valueOf(k + 1));
      case SIN -> term.divide(BigInteger.valueOf(2 * k * (2 * k + 1)));
      case ATAN, ATANH ->
          term.multiply(BigInteger.valueOf(2 * k - 1)).divide(BigInteger.valueOf(2 * k + 1));
    };
  }

  /** Off by less than 1. */
  private static BigInteger toFixedPoint(BigDecimal z, int bits) {
    // Cutting off the decimals of a tiny number would take a power of ten as long as its scale.
    return z.scale() - z.precision() > bits
        ? BigInteger.ZERO
        : new BigDecimal(z.unscaledValue().shiftLeft(bits), z.scale()).toBigInteger();
  }
}
