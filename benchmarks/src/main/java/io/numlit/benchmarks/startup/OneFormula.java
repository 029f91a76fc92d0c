package io.numlit.benchmarks.startup;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;

/** Links one generic expression. */
public final class OneFormula {
  private OneFormula() {}

  @NumericLiterals
  private static <T extends Number> T half(T x) {
    return lit(val(x) / 2);
  }

  public static void main(String[] args) {
    System.out.println(half(3.0));
  }
}
