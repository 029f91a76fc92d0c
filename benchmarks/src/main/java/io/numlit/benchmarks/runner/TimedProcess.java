package io.numlit.benchmarks.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A process that has succeeded: its whole cost, and when it printed each line. */
record TimedProcess(Measurement cost, List<Line> lines) {
  /** The search for child processes is slow enough to disturb a short run. */
  private static final int POLLS_PER_SEARCH = 30;

  record Line(long nanos, String text) {}

  static TimedProcess run(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).start();
    CompletableFuture<Double> memory = CompletableFuture.supplyAsync(() -> peakMemory(process));
    List<Line> lines;
    try (BufferedReader output = process.inputReader(UTF_8)) {
      lines = output.lines().map(text -> new Line(System.nanoTime(), text)).toList();
    }
    int exitCode = process.waitFor();
    long nanos = System.nanoTime() - start;
    TimedProcess result = new TimedProcess(new Measurement((double) nanos, memory.join()), lines);
    if (exitCode != 0) {
      throw new IOException(command.command() + " failed:\n" + result.output());
    }
    return result;
  }

  String output() {
    return lines.stream().map(Line::text).collect(joining("\n"));
  }

  /** When the first line that matches was printed. */
  long timeOf(String regex) {
    return lines.stream()
        .filter(line -> line.text().matches(regex))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No line " + regex + " in:\n" + output()))
        .nanos();
  }

  /** The sum of the resident high-water marks of the process and its children; NaN off Linux. */
  private static double peakMemory(Process process) {
    Map<Long, Double> peaks = new HashMap<>(Map.of(process.pid(), Double.NaN));
    try {
      for (int poll = 1; !process.waitFor(10, MILLISECONDS); poll++) {
        if (poll % POLLS_PER_SEARCH == 0) {
          process.children().forEach(child -> peaks.putIfAbsent(child.pid(), 0.0));
        }
        peaks.replaceAll((pid, last) -> highWaterMark(pid).orElse(last));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return peaks.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static Optional<Double> highWaterMark(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(pid), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .map(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
          .findFirst();
    } catch (IOException ended) {
      return Optional.empty();
    }
  }
}
