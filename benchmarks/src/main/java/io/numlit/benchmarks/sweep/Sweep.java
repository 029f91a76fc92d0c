package io.numlit.benchmarks.sweep;

import io.numlit.wide.I128;
import io.numlit.wide.I256;
import io.numlit.wide.IntType;
import io.numlit.wide.U128;
import io.numlit.wide.U256;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The program that sweeps one type. */
public final class Sweep {
  /** The types that are swept. */
  public static final List<IntType<?>> TYPES = List.of(U128.TYPE, I128.TYPE, U256.TYPE, I256.TYPE);

  /**
   * What its JVM needs. Waiting for the JIT lets a number of calls stand for a warm-up. A young
   * generation that fits the cache keeps other programs' use of memory out of the times.
   */
  public static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms128m",
          "-Xmx128m",
          "-Xmn4m",
          "-XX:+AlwaysPreTouch",
          "-Xbatch",
          "-XX:+UnlockExperimentalVMOptions",
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=blackhole," + Loop.Sink.class.getName() + "::consume");

  private static final int OPERANDS = 1024;
  private static final int CHECKED = 32;
  private static final int SAMPLES = 20;

  private Sweep() {}

  /**
   * Takes a type's name, a pattern for titles, and the microseconds of a sample. Prints a line for
   * each row, with tabs between its title, numlit's nanoseconds and bytes, and the baseline's.
   */
  public static void main(String[] args) throws Throwable {
    IntType<?> type =
        TYPES.stream().filter(one -> one.toString().equals(args[0])).findAny().orElseThrow();
    Pattern filter = Pattern.compile(args[1]);
    for (Contest contest : Contest.all(type)) {
      if (filter.matcher(contest.title()).find()) {
        measure(contest, 1000 * Long.parseLong(args[2]));
      }
    }
  }

  /** The two sides take turns, so that a slow moment of the machine falls on both. */
  private static void measure(Contest contest, long sampleNanos) throws Throwable {
    contest.check(contest.operands(CHECKED));
    Operands[] operands = contest.operands(OPERANDS);
    Stopwatch ours = new Stopwatch(Loop.of(contest.ours()), operands, sampleNanos);
    Stopwatch baseline = new Stopwatch(Loop.of(contest.row().work()), operands, sampleNanos);
    for (int i = 0; i < SAMPLES; i++) {
      ours.sample();
      baseline.sample();
    }
    System.out.printf(
        Locale.ROOT,
        "%s\t%.3f\t%.1f\t%.3f\t%.1f%n",
        contest.title(),
        ours.nanos(),
        ours.bytes(),
        baseline.nanos(),
        baseline.bytes());
  }
}
