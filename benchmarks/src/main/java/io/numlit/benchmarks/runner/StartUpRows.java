package io.numlit.benchmarks.runner;

import io.numlit.benchmarks.startup.OneConstant;
import io.numlit.benchmarks.startup.OneFormula;
import io.numlit.benchmarks.startup.OneLambda;
import io.numlit.benchmarks.startup.OneLinkedFormula;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times programs with one {@code lit}, from launch to exit, against one with a lambda. */
final class StartUpRows {
  private record Program(String title, Class<?> main, double goal) {}

  private static final List<Program> PROGRAMS =
      List.of(
          new Program("Start-up with one constant, against one lambda", OneConstant.class, 1.6),
          new Program(
              "Start-up with one generic formula, against one lambda", OneFormula.class, 1.6),
          new Program(
              "Start-up with that formula linked ahead of time, against one lambda",
              OneLinkedFormula.class,
              1.1));

  private StartUpRows() {}

  static List<Comparison> measure(Plan plan) throws IOException, InterruptedException {
    List<Comparison> rows = new ArrayList<>();
    for (Program program : PROGRAMS) {
      if (plan.selects(program.title())) {
        List<Measurement> ours = new ArrayList<>();
        List<Measurement> baseline = new ArrayList<>();
        for (int run = 0; run < (plan.quick() ? 11 : 51); run++) {
          ours.add(launch(plan, program.main()));
          baseline.add(launch(plan, OneLambda.class));
        }
        rows.add(
            new Comparison(
                program.title(),
                Measurement.median(ours),
                Measurement.median(baseline),
                Map.of(),
                Goal.atMost(program.goal())));
      }
    }
    return rows;
  }

  private static Measurement launch(Plan plan, Class<?> main)
      throws IOException, InterruptedException {
    String classPath =
        Checkout.BUILD_FOLDER.resolve("classes") + File.pathSeparator + Checkout.NUMERICS;
    TimedProcess process =
        TimedProcess.run(new ProcessBuilder(plan.tool("java"), "-cp", classPath, main.getName()));
    if (!process.output().endsWith("1.5")) {
      throw new IllegalStateException(main + " printed " + process.output());
    }
    return process.cost();
  }
}
