package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import java.util.function.UnaryOperator;

@NumericLiterals
interface Tariff {
  static <T extends Number> T price(T units) {
    if (val(units) < 0) { // covered
      return lit(0); // missed
    }
    T rate = lit(0.30); // covered
    if (val(units) > 1000) { // covered
      rate = lit(val(rate) * 0.9); // missed
    }
    UnaryOperator<T> withFee = // covered
        amount -> {
          return lit(val(amount) + 4.50); // covered
        };
    return withFee.apply(lit(val(units) * val(rate))); // covered
  }
}
