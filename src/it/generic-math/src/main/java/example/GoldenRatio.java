package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;

final class GoldenRatio {
  private GoldenRatio() {}

  /** Every literal is a {@code T}, and the root, the sum and the quotient are {@code T}'s own. */
  @NumericLiterals
  static <T extends Number> T in(NumericType<T> type) {
    return lit((1 + Math.sqrt(5)) / 2);
  }
}
