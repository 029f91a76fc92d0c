package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;

public final class Main {
  @NumericLiterals
  static <T extends Number> T sum(NumericType<T> type) {
    UnaryOperator<T> scale = x -> lit(val(x) * (3 / 2));
    T sum = lit(0);
    for (T x = lit(0.1); val(x) < 0.35; x = lit(val(x) + 0.1)) {
      sum = lit(val(sum) + val(scale.apply(x)));
    }
    return sum;
  }

  public static void main(String[] args) {
    BigDecimal sum = sum(NumericType.of(BigDecimal.class));
    if (!sum.toString().equals("0.90")) {
      throw new AssertionError(sum);
    }
  }
}
