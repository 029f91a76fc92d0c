package io.numlit.benchmarks.runner;

import io.numlit.benchmarks.Row;

/** The targets of a row, as in {@link Row}: a ratio of 0, or negative bytes, sets none. */
record Goal(double timesFaster, double maxTimeRatio, int maxBytes) {
  static final Goal NONE = new Goal(0, 0, -1);

  static Goal of(Row row) {
    return new Goal(row.timesFaster(), row.maxTimeRatio(), row.maxBytes());
  }

  static Goal atMost(double timeRatio) {
    return new Goal(0, timeRatio, -1);
  }

  /** The least speed-up over the baseline that meets the target, or 0. */
  double speedup() {
    return maxTimeRatio > 0 ? 1 / maxTimeRatio : timesFaster;
  }

  boolean isSet() {
    return speedup() > 0 || maxBytes >= 0;
  }
}
