package io.numlit.benchmarks.runner;

import io.numlit.benchmarks.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormat;

/** A {@link Row} and the benchmark method that carries it. */
record DeclaredRow(Class<?> owner, String method, Row row) {

  /** Every row of every benchmark that JMH knows, by class and title. */
  static List<DeclaredRow> all(OutputFormat log) {
    return BenchmarkList.defaultList().getAll(log, List.of()).stream()
        .map(BenchmarkListEntry::getUserClassQName)
        .distinct()
        .sorted()
        .flatMap(name -> of(load(name)))
        .toList();
  }

  static Stream<DeclaredRow> of(Class<?> owner) {
    return Arrays.stream(owner.getMethods())
        .flatMap(
            method ->
                Arrays.stream(method.getAnnotationsByType(Row.class))
                    .map(row -> new DeclaredRow(owner, method.getName(), row)))
        .sorted(Comparator.comparing(declared -> declared.row().title()));
  }

  /** JMH's names for all the benchmarks that this row needs. */
  List<String> benchmarks() {
    List<String> methods = new ArrayList<>(List.of(row.peers()));
    methods.add(method);
    if (!row.baseline().isEmpty()) {
      methods.add(row.baseline());
    }
    return methods.stream().map(this::benchmark).toList();
  }

  String benchmark(String name) {
    if (Arrays.stream(owner.getMethods())
        .noneMatch(m -> m.getName().equals(name) && m.isAnnotationPresent(Benchmark.class))) {
      throw new IllegalStateException(
          "Row \"%s\" names %s, which is no benchmark of %s".formatted(row.title(), name, owner));
    }
    return owner.getName() + "." + name;
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, DeclaredRow.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("JMH's list of benchmarks is stale; run mvn clean", e);
    }
  }
}
