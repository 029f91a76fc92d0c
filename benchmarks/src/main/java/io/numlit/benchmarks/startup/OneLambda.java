package io.numlit.benchmarks.startup;

import java.util.function.UnaryOperator;

/** The baseline: the JVM links one lambda. */
public final class OneLambda {
  private OneLambda() {}

  public static void main(String[] args) {
    UnaryOperator<Double> half = x -> x / 2;
    System.out.println(half.apply(3.0));
  }
}
