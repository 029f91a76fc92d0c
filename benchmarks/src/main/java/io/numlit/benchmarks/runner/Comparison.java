package io.numlit.benchmarks.runner;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A measured row: numlit beside its baseline and, by name, its peers. */
record Comparison(
    String title,
    Measurement ours,
    @Nullable Measurement baseline,
    Map<String, Measurement> peers,
    Goal goal) {

  /** How many times faster than the baseline numlit is; NaN without a baseline. */
  double speedup() {
    return speedupOf(ours);
  }

  double speedupOf(Measurement contender) {
    return baseline == null ? Double.NaN : baseline.nanos() / contender.nanos();
  }

  boolean meetsTime() {
    return goal.speedup() == 0 || speedup() >= goal.speedup();
  }

  /** The profiler spreads its own few allocations over all operations, hence the half byte. */
  boolean meetsBytes() {
    return goal.maxBytes() < 0 || ours.bytes() < goal.maxBytes() + 0.5;
  }
}
