package io.numlit.benchmarks.runner;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The table of results. */
final class MarkdownTable {
  private static final String HEADER =
      """
      | Work | numlit | Baseline | Ratio | Peers | Memory | Target | Met |
      | --- | ---: | ---: | ---: | --- | ---: | --- | --- |
      """;

  private MarkdownTable() {}

  static String of(List<Comparison> rows) {
    return rows.stream().map(MarkdownTable::line).collect(joining("", HEADER, ""));
  }

  private static String line(Comparison row) {
    return line(
        row,
        MarkdownTable::ratio,
        List.of(Figures.memory(row.ours().bytes()), target(row.goal()), verdict(row)));
  }

  /** Writes the cells that every table has, with {@code ratio} if there is a baseline, and more. */
  static String line(Comparison row, Function<Comparison, String> ratio, List<String> more) {
    Measurement baseline = row.baseline();
    List<String> cells =
        new ArrayList<>(
            List.of(
                row.title().replace("|", "\\|"),
                Figures.time(row.ours().nanos()),
                baseline == null ? "" : Figures.time(baseline.nanos()),
                baseline == null ? "" : ratio.apply(row),
                peers(row)));
    cells.addAll(more);
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** The ratio, the same way round as its target. */
  private static String ratio(Comparison row) {
    Goal goal = row.goal();
    boolean asSpeedup = goal.timesFaster() > 0 || (goal.maxTimeRatio() == 0 && row.speedup() >= 1);
    return asSpeedup
        ? Figures.number(row.speedup()) + "× the speed"
        : Figures.number(1 / row.speedup()) + "× the time";
  }

  private static String peers(Comparison row) {
    return row.peers().entrySet().stream()
        .map(peer -> peer.getKey() + " " + Figures.number(row.speedupOf(peer.getValue())) + "×")
        .collect(joining(", "));
  }

  private static String target(Goal goal) {
    List<String> parts = new ArrayList<>();
    if (goal.timesFaster() > 0) {
      parts.add("≥ " + Figures.number(goal.timesFaster()) + "×");
    }
    if (goal.maxTimeRatio() > 0) {
      parts.add("≤ " + Figures.number(goal.maxTimeRatio()) + "×");
    }
    if (goal.maxBytes() >= 0) {
      parts.add("≤ " + goal.maxBytes() + " B");
    }
    return String.join(", ", parts);
  }

  private static String verdict(Comparison row) {
    if (!row.goal().isSet()) {
      return "";
    }
    if (row.meetsTime()) {
      return row.meetsBytes() ? "yes" : "**no** (memory)";
    }
    return row.meetsBytes() ? "**no** (time)" : "**no** (both)";
  }
}
