package io.numlit.benchmarks.startup;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;

/** Runs one generic expression, which the POM has linked ahead of time. */
public final class OneLinkedFormula {
  private OneLinkedFormula() {}

  @NumericLiterals(check = {Double.class, Float.class, Long.class})
  private static <T extends Number> T half(T x) {
    return lit(val(x) / 2);
  }

  public static void main(String[] args) {
    System.out.println(half(3.0));
  }
}
