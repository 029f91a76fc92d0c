package io.numlit.benchmarks.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.numlit.benchmarks.sweep.Sweep;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Measures every operation of the wide integers, with a JVM for each type. */
final class SweepRows {
  /** The operations that must do better than the rule in {@link #goal}. */
  private static final Map<String, Double> TIMES_FASTER =
      Map.of(
          "U256 remainder(T)", 3.2,
          "U256 addMod(T, T)", 3.3,
          "U256 TYPE.fromBytes(byte[], ByteOrder)", 2.8,
          "U256 toBytes(ByteOrder)", 6.5,
          "U256 multiplyHigh(T)", 3.0,
          "U256 multiplyExact(T)", 1.5,
          "U256 gcd(T)", 3.0,
          "U256 TYPE.parse(CharSequence, int) in radix 16", 5.0,
          "U256 toHexString()", 5.0);

  /** These read or make a BigInteger, so their baseline is a part of their own work. */
  private static final Pattern CONVERSIONS = Pattern.compile("Big(Integer|Decimal)|Literal");

  /** Below this the JIT has moved the work out of the loop, as it does with a constant. */
  private static final double NO_WORK_NANOS = 0.3;

  private static final double SLOW_NANOS = 30;

  private SweepRows() {}

  static List<Comparison> measure(Plan plan) throws IOException, InterruptedException {
    List<Comparison> rows = new ArrayList<>();
    for (Object type : Sweep.TYPES) {
      List<String> command = new ArrayList<>(List.of(plan.tool("java")));
      command.addAll(Sweep.JVM_OPTIONS);
      command.addAll(
          List.of(
              "-cp",
              System.getProperty("java.class.path"),
              Sweep.class.getName(),
              type.toString(),
              plan.filter().pattern(),
              plan.quick() ? "150" : "3000"));
      Process sweep =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      try (BufferedReader lines = sweep.inputReader(UTF_8)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          System.err.println(line);
          rows.add(read(line));
        }
      }
      if (sweep.waitFor() != 0) {
        throw new IllegalStateException("The sweep of " + type + " failed; its error is above.");
      }
    }
    return rows;
  }

  private static Comparison read(String line) {
    String[] cells = line.split("\t", -1);
    Measurement ours = new Measurement(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]));
    Measurement baseline =
        new Measurement(Double.parseDouble(cells[3]), Double.parseDouble(cells[4]));
    return new Comparison(cells[0], ours, baseline, Map.of(), goal(cells[0], baseline));
  }

  private static Goal goal(String title, Measurement baseline) {
    double byRule = baseline.nanos() > SLOW_NANOS ? 1.5 : 1;
    return CONVERSIONS.matcher(title).find() || baseline.nanos() < NO_WORK_NANOS
        ? Goal.NONE
        : new Goal(TIMES_FASTER.getOrDefault(title, byRule), 0, -1);
  }
}
