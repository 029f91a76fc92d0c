package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;

@NumericLiterals
final class Rates {
  static final BigDecimal TAX = lit(${tax.rate});
}
