package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;

final class Price {
  @NumericLiterals
  static Double half() {
    return lit(1 / 2);
  }
}
