package example;

import org.apache.commons.numbers.core.DD;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.dfp.DfpField;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("E for M = 1");
    System.out.println("Double   " + Kepler.eccentricAnomaly(1.0));
    String digits = Kepler.eccentricAnomaly(DD.ONE).bigDecimalValue().toString();
    System.out.println("DD       " + digits.substring(0, 33));
    System.out.println("Dfp(60)  " + Kepler.eccentricAnomaly(new DfpField(60).getOne()));
    Gradient anomaly = Kepler.eccentricAnomaly(Gradient.variable(1, 0, 1.0));
    System.out.println("dE/dM    " + anomaly.getPartialDerivative(0));
  }
}
