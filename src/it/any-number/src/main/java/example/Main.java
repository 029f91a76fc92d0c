package example;

import static io.numlit.Literals.bits;
import static io.numlit.Literals.lit;
import static io.numlit.Literals.lits;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.wide.U256;
import java.math.BigDecimal;
import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.fraction.BigFraction;

/** Calls each method as it is written, and then in other types. */
@NumericLiterals(precision = 50)
public final class Main {
  static final int HILBERT_SIZE = 13;

  private Main() {}

  public static void main(String[] args) {
    System.out.println("price in double:    " + BlackScholes.call(42, 40, 0.1, 0.2, 0.5));
    System.out.println("price in 50 digits: " + finePrice());
    double[] greeks = priceWithGreeks().getGradient();
    System.out.printf(
        "delta %.4f, rho %.4f, vega %.4f, theta %.4f%n",
        greeks[0], greeks[1], greeks[2], -greeks[3]);

    double[] rounded = LinearSystems.solveHilbert(HILBERT_SIZE);
    System.out.println("Hilbert in double:    " + Arrays.toString(rounded));
    System.out.println("Hilbert in fractions: " + Arrays.toString(exactHilbert()));

    System.out.println("root of the largest long: " + Integers.squareRoot(Long.MAX_VALUE));
    System.out.println("root of the largest U256: " + squareRoot(U256.MAX));
  }

  static BigDecimal finePrice() {
    return lit(BlackScholes.call(42, 40, 0.1, 0.2, 0.5));
  }

  /** The derivatives are by spot, rate, volatility and years. */
  static Gradient priceWithGreeks() {
    Gradient spot = Gradient.variable(4, 0, 42);
    Gradient rate = Gradient.variable(4, 1, 0.1);
    Gradient volatility = Gradient.variable(4, 2, 0.2);
    Gradient years = Gradient.variable(4, 3, 0.5);
    return lit(BlackScholes.call(val(spot), 40, val(rate), val(volatility), val(years)));
  }

  static BigFraction[] exactHilbert() {
    return lits(LinearSystems.solveHilbert(HILBERT_SIZE));
  }

  static U256 squareRoot(U256 n) {
    return lit(Integers.squareRoot(bits(n)));
  }
}
