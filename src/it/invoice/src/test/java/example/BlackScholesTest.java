package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;

/** The price of a European call option, to 30 digits. The expected digits are mpmath's. */
@NumericLiterals(precision = 34)
class BlackScholesTest {
  private static final MathContext THIRTY_DIGITS = new MathContext(30);

  @Test
  void atTheMoney() {
    BigDecimal price = call(lit(100), lit(100), lit(0.05), lit(0.2), lit(1));
    assertEquals("10.4505835721855667816512312097", price.round(THIRTY_DIGITS).toString());
  }

  @Test
  void inTheMoney() {
    BigDecimal price = call(lit(42), lit(40), lit(0.1), lit(0.2), lit(0.5));
    assertEquals("4.75942239287153321960072846261", price.round(THIRTY_DIGITS).toString());
  }

  private static BigDecimal call(
      BigDecimal spot,
      BigDecimal strike,
      BigDecimal rate,
      BigDecimal volatility,
      BigDecimal years) {
    BigDecimal spread = lit(val(volatility) * Math.sqrt(val(years)));
    BigDecimal discounted = lit(val(strike) * Math.exp(-val(rate) * val(years)));
    BigDecimal d1 = lit(Math.log(val(spot) / val(discounted)) / val(spread) + val(spread) / 2);
    BigDecimal d2 = lit(val(d1) - val(spread));
    return lit(val(spot) * val(normal(d1)) - val(discounted) * val(normal(d2)));
  }

  /** The normal distribution: 1/2 plus the density times x + x^3 / 3 + x^5 / (3 * 5) + ... */
  private static BigDecimal normal(BigDecimal x) {
    BigDecimal sum = x;
    BigDecimal term = x;
    for (int n = 3; Math.abs(val(term)) >= Math.ulp(val(sum)); n += 2) {
      term = lit(val(term) * val(x) * val(x) / n);
      sum = lit(val(sum) + val(term));
    }
    return lit(0.5 + val(sum) * Math.exp(-val(x) * val(x) / 2) / Math.sqrt(2 * Math.PI));
  }
}
