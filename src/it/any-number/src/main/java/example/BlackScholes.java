package example;

import io.numlit.AnyNumber;

/** The price of a European call option, in plain Java. */
@AnyNumber
public final class BlackScholes {
  private BlackScholes() {}

  public static double call(
      double spot, double strike, double rate, double volatility, double years) {
    double spread = volatility * Math.sqrt(years);
    double discounted = strike * Math.exp(-rate * years);
    double d1 = Math.log(spot / discounted) / spread + spread / 2;
    return spot * normal(d1) - discounted * normal(d1 - spread);
  }

  /**
   * The normal distribution: 1/2 plus the density times x + x^3 / 3 + x^5 / (3 * 5) + ... The sum
   * goes on until it no longer changes, so it has as many digits as its type.
   */
  static double normal(double x) {
    if (Math.abs(x) > 30) {
      return x < 0 ? 0 : 1; // To nearly 200 places, and the terms would overflow a double.
    }
    double sum = 0;
    double term = x;
    for (int n = 3; Math.abs(sum + term) > Math.abs(sum) || n == 3; n += 2) {
      sum += term;
      term *= x * x / n;
    }
    return 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }
}
