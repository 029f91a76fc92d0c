package io.numlit.benchmarks.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A process that has succeeded: its whole cost, and when it printed each line. */
record TimedProcess(Measurement cost, List<Line> lines) {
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

  /** The resident high-water mark that Linux last showed; NaN on other systems. */
  private static double peakMemory(Process process) {
    Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
    double peak = Double.NaN;
    try {
      while (!process.waitFor(10, MILLISECONDS)) {
        for (String line : Files.readAllLines(status)) {
          if (line.startsWith("VmHWM:")) {
            peak = 1024 * Double.parseDouble(line.replaceAll("\\D", ""));
          }
        }
      }
    } catch (IOException | InterruptedException ended) {
      return peak;
    }
    return peak;
  }
}
