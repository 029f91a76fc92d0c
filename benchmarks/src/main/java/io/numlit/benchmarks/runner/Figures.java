package io.numlit.benchmarks.runner;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes measured values with three significant digits. */
final class Figures {
  private Figures() {}

  static String number(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String time(double nanos) {
    String[] units = {"ns", "µs", "ms", "s"};
    int unit = 0;
    double value = nanos;
    for (; value >= 1000 && unit < units.length - 1; unit++) {
      value /= 1000;
    }
    return number(value) + " " + units[unit];
  }

  static String memory(double bytes) {
    if (Double.isNaN(bytes)) {
      return "";
    }
    return bytes >= 1e6 ? Math.round(bytes / 1e6) + " MB" : Math.round(bytes) + " B";
  }
}
