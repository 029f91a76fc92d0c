package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.wide.U8;
import java.math.BigDecimal;

final class BadCode {
  static BigDecimal unmarked() {
    return lit(1.5); // error: @NumericLiterals
  }

  @NumericLiterals
  static <T> T noWitness() {
    return lit(1); // error: NumericType<T>
  }

  @NumericLiterals
  static double escaped(BigDecimal x) {
    return val(x); // error: val
  }

  @NumericLiterals
  static BigDecimal narrowed(BigDecimal x) {
    return lit((int) val(x) + 1); // error: is cast
  }

  @NumericLiterals
  static Long noSuchFunction(Long x) {
    return lit(Math.sin(val(x))); // error: sin
  }

  @NumericLiterals(check = {U8.class, Float.class})
  static <T extends Number> T percent(T x) {
    return lit(val(x) * 1000); // error: 1000 does not fit U8
  }
}
