package frozen;

import static io.numlit.Literals.*;

import io.numlit.*;
import io.numlit.wide.U256;
import java.math.*;
import java.util.List;

/** Built with --linking ahead-of-time --types Double,BigDecimal,BigDecimal/5/HALF_UP,U256. */
@NumericLiterals
public class Linked {
  @AnyNumber
  public static double third(double x) {
    return x / 3;
  }

  static <T> T part(NumericType<T> type) {
    return lit(7.0 / 3);
  }

  static <T> T next(T x) {
    return lit(val(x) + 1);
  }

  @NumericLiterals(precision = 8)
  public static Object sites() {
    U256 wei = lit(1e30);
    BigDecimal third = lit(third(1));
    return List.of(
        next(wei),
        next(0.5),
        third,
        part(NumericType.of(Double.class)),
        part(NumericType.decimal(new MathContext(5))));
  }

  public static Object unlisted() {
    return next(1);
  }
}
