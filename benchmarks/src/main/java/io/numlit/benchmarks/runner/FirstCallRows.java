package io.numlit.benchmarks.runner;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times the first call of each of many sites, against that of as many hand-written methods. */
final class FirstCallRows {
  private static final int SITES = 500;

  /** {@code method} declares the method {@code NAME}, with the literal {@code NUMBER}. */
  private record Kind(String title, String name, String method, String argument) {}

  private static final Kind BY_HAND =
      new Kind("", "byHand", "static Double NAME(Double x) { return x * NUMBER + x; }", "2.0");

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "The first call of a further generic expression, against by hand",
              "generic",
              "static <T> T NAME(T x) { return lit(val(x) * NUMBER + val(x)); }",
              "2.0"),
          new Kind(
              "The first call of a further constant, against by hand",
              "constant",
              "static Double NAME() { return lit(NUMBER); }",
              ""),
          new Kind(
              "The first call of a further expression on an own type, against by hand",
              "ownType",
              "static Amount NAME(Amount x) { return lit(val(x) * NUMBER + val(x)); }",
              "Amount.ONE"));

  private static final String AMOUNT =
      """
      import java.math.BigDecimal;
      record Amount(BigDecimal value) {
        static final Amount ONE = of(BigDecimal.ONE);
        static Amount of(BigDecimal value) { return new Amount(value); }
        Amount add(Amount other) { return of(value.add(other.value)); }
        Amount multiply(Amount other) { return of(value.multiply(other.value)); }
      }
      """;

  private FirstCallRows() {}

  static List<Comparison> measure(Plan plan) throws IOException, InterruptedException {
    List<Kind> kinds = KINDS.stream().filter(kind -> plan.selects(kind.title())).toList();
    List<Comparison> rows = new ArrayList<>();
    if (kinds.isEmpty()) {
      return rows;
    }
    Path folder = build(plan);
    for (Kind kind : kinds) {
      rows.add(
          new Comparison(
              kind.title(),
              time(plan, folder, kind),
              time(plan, folder, BY_HAND),
              Map.of(),
              Goal.atMost(12)));
    }
    return rows;
  }

  private static Path build(Plan plan) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Checkout.BUILD_FOLDER.resolve("first-calls"));
    String numerics = Checkout.NUMERICS.toString();
    List<String> javac = new ArrayList<>(List.of(plan.tool("javac"), "-cp", numerics));
    javac.add(Files.writeString(folder.resolve("Amount.java"), AMOUNT).toString());
    List<Kind> all = new ArrayList<>(KINDS);
    all.add(BY_HAND);
    for (Kind kind : all) {
      javac.add(Files.writeString(folder.resolve(kind.name() + ".java"), source(kind)).toString());
    }
    TimedProcess.run(new ProcessBuilder(javac));
    TimedProcess.run(
        new ProcessBuilder(
            plan.tool("java"),
            "-jar",
            Checkout.agentJar().toString(),
            "-cp",
            numerics,
            folder.toString()));
    return folder;
  }

  /** The first method is called before the clock starts, since it pays for loading numlit. */
  private static String source(Kind kind) {
    StringBuilder methods = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i <= SITES; i++) {
      methods
          .append(kind.method().replace("NAME", "m" + i).replace("NUMBER", i + ".5"))
          .append('\n');
      calls
          .append("m" + i + "(" + kind.argument() + ");\n")
          .append(i == 0 ? "long start = System.nanoTime();\n" : "");
    }
    return """
        import static io.numlit.Literals.*;
        @io.numlit.NumericLiterals class %s {
        %s
        public static void main(String[] args) {
        %s
        System.out.println(System.nanoTime() - start);
        }}
        """
        .formatted(kind.name(), methods, calls);
  }

  private static Measurement time(Plan plan, Path folder, Kind kind)
      throws IOException, InterruptedException {
    List<Measurement> runs = new ArrayList<>();
    for (int run = 0; run < (plan.quick() ? 5 : 11); run++) {
      String classPath = folder + File.pathSeparator + Checkout.NUMERICS;
      String nanos =
          TimedProcess.run(new ProcessBuilder(plan.tool("java"), "-cp", classPath, kind.name()))
              .output();
      runs.add(new Measurement(Double.parseDouble(nanos) / SITES, Double.NaN));
    }
    return Measurement.median(runs);
  }
}
