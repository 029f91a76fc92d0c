package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;

public final class Third {
  @NumericLiterals
  public static BigDecimal value() {
    return lit(0.333333333333333333333333333);
  }
}
