package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;

class KeplerTest {
  /** The fixed point of E = 1 + 0.0934 sin E, iterated in 90-digit decimals. */
  private static final BigDecimal EXACT =
      new BigDecimal("1.08248395370515795081557273674533904754231139050820818655111543");

  private final DfpField sixtyDigits = new DfpField(60);

  @Test
  void eachTypeReachesItsOwnPrecision() {
    assertWithin(1e-15, new BigDecimal(Kepler.eccentricAnomaly(1.0)));
    assertWithin(1e-30, Kepler.eccentricAnomaly(DD.ONE).bigDecimalValue());
    assertWithin(1e-54, new BigDecimal(Kepler.eccentricAnomaly(sixtyDigits.getOne()).toString()));
  }

  @Test
  void gradientCarriesTheDerivative() {
    Gradient anomaly = Kepler.eccentricAnomaly(Gradient.variable(1, 0, 1.0));
    double expected = 1 / (1 - 0.0934 * Math.cos(EXACT.doubleValue()));
    assertEquals(expected, anomaly.getPartialDerivative(0), 1e-15);
  }

  /** Without the annotation, the Dfp would get the double nearest to 0.1. */
  @Test
  @NumericLiterals
  void bareLiteralIsExactToo() {
    Dfp tenth = sixtyDigits.getOne().multiply(0.1);
    assertEquals(sixtyDigits.newDfp("0.1"), tenth);
  }

  private static void assertWithin(double tolerance, BigDecimal anomaly) {
    assertTrue(anomaly.subtract(EXACT).abs().doubleValue() < tolerance, anomaly::toString);
  }
}
