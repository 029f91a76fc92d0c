package io.numlit.benchmarks.runner;

import static java.util.stream.Collectors.joining;

import io.numlit.benchmarks.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures the declared rows in one JMH run. */
final class JmhRows {
  /** By benchmark, then by the values of its parameters. */
  private final Map<String, Map<String, Measurement>> measured = new LinkedHashMap<>();

  private JmhRows(Collection<RunResult> results) {
    for (RunResult result : results) {
      BenchmarkParams params = result.getParams();
      String variant =
          params.getParamsKeys().stream()
              .map(key -> ", " + params.getParam(key) + " " + key)
              .collect(joining());
      var allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      // Medians, since a busy machine only ever adds time.
      Measurement measurement =
          new Measurement(
              result.getPrimaryResult().getStatistics().getPercentile(50),
              allocated == null ? Double.NaN : allocated.getStatistics().getPercentile(50));
      measured
          .computeIfAbsent(params.getBenchmark(), name -> new LinkedHashMap<>())
          .put(variant, measurement);
    }
  }

  static List<Comparison> measure(Plan plan) throws RunnerException {
    OutputFormat log = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL);
    List<DeclaredRow> rows =
        DeclaredRow.all(log).stream().filter(row -> plan.selects(row.row().title())).toList();
    if (rows.isEmpty()) {
      return List.of();
    }
    ChainedOptionsBuilder options = options(plan);
    if (plan.summary()) {
      options.param("lengths", "full");
    }
    rows.stream()
        .flatMap(row -> row.benchmarks().stream())
        .forEach(name -> options.include("^" + Pattern.quote(name) + "$"));
    JmhRows results = new JmhRows(new Runner(options.build(), log).run());
    return rows.stream().flatMap(row -> results.compare(row, !plan.summary()).stream()).toList();
  }

  private static ChainedOptionsBuilder options(Plan plan) {
    TimeValue iteration = TimeValue.milliseconds(plan.quick() ? 100 : 400);
    return new OptionsBuilder()
        .jvm(plan.tool("java"))
        // A heap that is still growing would charge its page faults to the first iterations.
        .jvmArgsPrepend("-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(plan.quick() ? 1 : 2)
        // A curve has so many sites that the JIT needs three seconds for them.
        .warmupIterations(plan.quick() ? 5 : 8)
        .warmupTime(iteration)
        .measurementIterations(plan.quick() ? 3 : 4)
        .measurementTime(iteration)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true);
  }

  private List<Comparison> compare(DeclaredRow declared, boolean withVariant) {
    Row row = declared.row();
    List<Comparison> comparisons = new ArrayList<>();
    variants(declared, declared.method())
        .forEach(
            (variant, ours) -> {
              Map<String, Measurement> peers = new LinkedHashMap<>();
              for (String peer : row.peers()) {
                peers.put(peer.replace(declared.method(), ""), find(declared, peer, variant));
              }
              Measurement baseline =
                  row.baseline().isEmpty() ? null : find(declared, row.baseline(), variant);
              comparisons.add(
                  new Comparison(
                      row.title() + (withVariant ? variant : ""),
                      ours,
                      baseline,
                      peers,
                      Goal.of(row)));
            });
    return comparisons;
  }

  private Map<String, Measurement> variants(DeclaredRow row, String method) {
    return measured.getOrDefault(row.benchmark(method), Map.of());
  }

  private Measurement find(DeclaredRow row, String method, String variant) {
    Measurement found = variants(row, method).get(variant);
    if (found == null) {
      throw new IllegalStateException("No result for " + row.benchmark(method) + variant);
    }
    return found;
  }
}
