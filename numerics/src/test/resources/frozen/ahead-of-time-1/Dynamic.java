package frozen;

import static io.numlit.Literals.*;

import io.numlit.*;
import io.numlit.wide.U256;
import java.math.*;
import java.util.List;

/** Built in the default mode against Linked, so its sites have a census. */
@NumericLiterals
public class Dynamic {
  static <T> T third(NumericType<T> type) {
    return lit(Linked.third(6));
  }

  @NumericLiterals(precision = 5, rounding = RoundingMode.HALF_UP)
  static BigDecimal rounded() {
    return lit(Linked.third(2));
  }

  public static Object calls() {
    U256 two = lit(Linked.third(6));
    BigDecimal exact = lit(Linked.third(4.5));
    return List.of(
        two, exact, rounded(), third(U256.TYPE), third(NumericType.decimal(new MathContext(5))));
  }
}
