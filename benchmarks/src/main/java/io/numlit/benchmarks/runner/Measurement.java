package io.numlit.benchmarks.runner;

import java.util.Comparator;
import java.util.List;

/**
 * The cost of one operation.
 *
 * @param nanos its time
 * @param bytes what it allocates, or the peak memory of a whole process; NaN if unknown
 */
record Measurement(double nanos, double bytes) {
  static Measurement median(List<Measurement> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Measurement::nanos))
        .toList()
        .get(runs.size() / 2);
  }
}
