package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICoverageNode;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IRuntime;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** JaCoCo reports the same lines, and misses the same code, with primitive copies as without. */
class CopiesCoverageTest {
  private static final String MEMBERS =
      """
      static <T> T next(T n) {
        return lit(val(n) % 2 == 0 ? val(n) / 2 : 3 * val(n) + 1);
      }
      static <T> int steps(T n) {
        int steps = 0;
        while (val(n) != 1) {
          n = next(n);
          if (++steps > 1000) {
            return -1;
          }
        }
        return steps;
      }
      static <T> Supplier<T> later(T x) {
        return () -> {
          T y = x;
          while (val(y) < 9) y = lit(val(y) * 2);
          return y;
        };
      }
      static Object run() { return steps(27L) + " " + later(1.0).get(); }
      """;

  @TempDir Path folder;

  @Test
  void theReportIsTheSame() throws Exception {
    CopiedSample sample = new CopiedSample(Sample.marked(folder, MEMBERS));
    assertEquals(4, sample.copiesOf("steps").size());
    assertEquals(
        report(sample, CopiedSample.withoutCopies(sample.bytes())), report(sample, sample.bytes()));
  }

  private static List<String> report(CopiedSample sample, byte[] classFile) throws Exception {
    IRuntime runtime = new LoggerRuntime();
    RuntimeData data = new RuntimeData();
    runtime.startup(data);
    Class<?> demo = sample.load(ignored -> instrument(runtime, classFile));
    assertEquals("String 111 16.0", CopiedSample.outcome(demo, "run"));
    ExecutionDataStore probes = new ExecutionDataStore();
    data.collect(probes, new SessionInfoStore(), false);
    runtime.shutdown();
    CoverageBuilder builder = new CoverageBuilder();
    new Analyzer(probes, builder).analyzeClass(classFile, "Demo");
    IClassCoverage coverage = builder.getClasses().iterator().next();
    List<String> report = new ArrayList<>();
    IntStream.rangeClosed(coverage.getFirstLine(), coverage.getLastLine())
        .mapToObj(coverage::getLine)
        .forEach(line -> report.add(line.getInstructionCounter() + " " + line.getBranchCounter()));
    for (ICoverageNode.CounterEntity entity : ICoverageNode.CounterEntity.values()) {
      report.add(entity + " missed " + coverage.getCounter(entity).getMissedCount());
    }
    report.add("methods " + coverage.getMethodCounter());
    return report;
  }

  private static byte[] instrument(IRuntime runtime, byte[] classFile) {
    try {
      return new Instrumenter(runtime).instrument(classFile, "Demo");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
