package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;

/** Kepler's equation, M = E - e sin E, for the orbit of Mars. */
@NumericLiterals
final class Kepler {
  private Kepler() {}

  /** The eccentric anomaly E for a mean anomaly M between -pi and pi, by Newton's method. */
  static <T> T eccentricAnomaly(T meanAnomaly) {
    T e = lit(0.0934);
    T anomaly = meanAnomaly;
    // Each step doubles the correct digits.
    for (int step = 0; step < 7; step++) {
      T residual = lit(val(anomaly) - val(e) * val(sine(anomaly)) - val(meanAnomaly));
      anomaly = lit(val(anomaly) - val(residual) / (1 - val(e) * val(cosine(anomaly))));
    }
    return anomaly;
  }

  // Math.sin in a literal is the type's own sin, and DD has none. These series need only + - * /.

  private static <T> T sine(T x) {
    return lit(val(x) * val(series(x, 1)));
  }

  private static <T> T cosine(T x) {
    return series(x, 0);
  }

  private static <T> T series(T x, int firstPower) {
    T sum = lit(1);
    for (int n = 70 + firstPower; n > 1; n -= 2) {
      sum = lit(1 - val(sum) * val(x) * val(x) / val(n * (n - 1)));
    }
    return sum;
  }
}
