package io.numlit.decimal;

import java.math.BigDecimal;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;

/** The constants by which arguments are reduced, kept once they are computed. */
final class Constant {
  /** Machin's formula: pi = 16 atan(1/5) - 4 atan(1/239). */
  static final Constant PI =
      new Constant(
          digits ->
              digits > Kernel.SERIES_DIGITS
                  ? Apfloats.pi(digits)
                  : atOneOver(Kernel.ATAN, 5, digits)
                      .times(16)
                      .minus(atOneOver(Kernel.ATAN, 239, digits).times(4)));

  /** log 10 = 3 log 2 + log(5/4) = 6 atanh(1/3) + 2 atanh(1/9). */
  static final Constant LOG_OF_TEN =
      new Constant(
          digits ->
              digits > Kernel.SERIES_DIGITS
                  ? Apfloats.logOfTen(digits)
                  : atOneOver(Kernel.ATANH, 3, digits)
                      .times(6)
                      .plus(atOneOver(Kernel.ATANH, 9, digits).times(2)));

  private final ConcurrentNavigableMap<Integer, Interval> bySize = new ConcurrentSkipListMap<>();
  private final IntFunction<Interval> formula;

  private Constant(IntFunction<Interval> formula) {
    this.formula = formula;
  }

  Interval to(int digits) {
    // Sizes double, so that few are kept, and one of them is the most that the series are used for.
    int size = Kernel.SERIES_DIGITS / 32;
    while (size < digits) {
      size *= 2;
    }
    return bySize.computeIfAbsent(size, formula::apply).withDigits(digits).rounded();
  }

  private static Interval atOneOver(Kernel kernel, int n, int digits) {
    Interval one = Interval.of(BigDecimal.ONE, digits);
    return kernel.at(one.over(one.constant(n)));
  }
}
