package io.numlit.benchmarks.startup;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;

/** Links one constant of a concrete type. */
public final class OneConstant {
  private OneConstant() {}

  @NumericLiterals
  public static void main(String[] args) {
    Double value = lit(1.5);
    System.out.println(value);
  }
}
