package example.application;

import static io.numlit.Literals.lit;

import example.library.Interest;
import example.library.Percent;
import io.numlit.FromLiteral;
import io.numlit.NumericLiterals;
import io.numlit.wide.U256;
import java.math.BigDecimal;
import java.math.BigInteger;

@NumericLiterals(using = Percent.class)
public final class Main {
  private Main() {}

  public record Months(int count) {
    @FromLiteral
    public Months {}
  }

  public static void main(String[] args) {
    BigDecimal rate = lit("2.5 pct");
    U256 large = lit(1 << 200);
    Months term = lit(12);
    if (!rate.equals(new BigDecimal("0.025"))
        || !large.toBigInteger().equals(BigInteger.TWO.pow(200))
        || term.count() != 12
        || Interest.afterOneYear(100.0) != 105) {
      throw new AssertionError(rate + " " + large + " " + term);
    }
    System.out.println(
        Interest.afterOneYear(BigDecimal.ONE)
            + " with "
            + U256.class.getName()
            + " in module "
            + U256.class.getModule().getName());
  }
}
