package io.numlit.benchmarks;

/** Checks that two benchmarks compute the same thing before either is timed. */
final class Agreement {
  private Agreement() {}

  static void check(Object ours, Object baseline) {
    if (!ours.equals(baseline)) {
      throw new IllegalStateException("numlit gives " + ours + ", the baseline " + baseline);
    }
  }
}
