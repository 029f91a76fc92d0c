package example.library;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.Suffix;
import java.math.BigDecimal;

public final class Percent {
  private Percent() {}

  @Suffix("pct")
  @NumericLiterals
  public static BigDecimal of(BigDecimal value) {
    return lit(val(value) / 100);
  }
}
