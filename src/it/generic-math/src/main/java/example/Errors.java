package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import java.math.BigDecimal;
import java.math.MathContext;

/** How far one type's results are from the closed forms, which plain Java computes to 80 digits. */
record Errors(double goldenRatio, double massMatrix, double dormandPrince) {
  private static final MathContext REFERENCE = new MathContext(80);
  private static final BigDecimal PHI =
      new BigDecimal("1.25").sqrt(REFERENCE).add(new BigDecimal("0.5"));
  private static final BigDecimal FOUR_NINTHS =
      new BigDecimal(4).divide(new BigDecimal(9), REFERENCE);
  private static final BigDecimal ONE_FIFTH = new BigDecimal("0.2");

  static <T extends Number> Errors of(NumericType<T> type, String tolerance) {
    return new Errors(
        distance(GoldenRatio.in(type), PHI),
        distance(new BilinearElement<>(type).mass(0, 0), FOUR_NINTHS),
        distance(solve(type, type.parse(tolerance)), ONE_FIFTH));
  }

  /** y(2) for y' = -2ty² and y(0) = 1, whose solution is 1 / (1 + t²). */
  @NumericLiterals
  private static <T extends Number> T solve(NumericType<T> type, T tolerance) {
    return new DormandPrince<>(type)
        .integrate((t, y) -> lit(-2 * val(t) * val(y) * val(y)), lit(0), lit(1), lit(2), tolerance);
  }

  private static double distance(Number result, BigDecimal exact) {
    BigDecimal value = result instanceof BigDecimal d ? d : new BigDecimal(result.doubleValue());
    return value.subtract(exact).abs().doubleValue();
  }
}
