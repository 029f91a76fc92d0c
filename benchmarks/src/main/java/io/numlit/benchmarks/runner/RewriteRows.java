package io.numlit.benchmarks.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the rewrite of a module against its compilation, in Maven and from the command line. */
final class RewriteRows {
  private static final int SMALL = 2_000;
  private static final int LARGE = 20_000;
  private static final String GOAL = "The rewrite goal on %,d classes, against the compile goal";
  private static final String COMMAND = "The command line on %,d classes, against javac";
  private static final String GROWTH = "The rewrite goal on %,d classes, against a tenth of them";

  private record Pair(Measurement rewrite, Measurement compile) {}

  private interface Build {
    Pair run(SyntheticModule module) throws IOException, InterruptedException;
  }

  private final Plan plan;
  private final List<Comparison> rows = new ArrayList<>();

  private RewriteRows(Plan plan) {
    this.plan = plan;
  }

  static List<Comparison> measure(Plan plan) throws IOException, InterruptedException {
    return new RewriteRows(plan).measure();
  }

  private List<Comparison> measure() throws IOException, InterruptedException {
    List<Integer> sizes = plan.quick() ? List.of(SMALL) : List.of(SMALL, LARGE);
    boolean growth = !plan.quick() && plan.selects(title(GROWTH, LARGE));
    List<Measurement> goalTimes = new ArrayList<>();
    for (int size : sizes) {
      if (growth || plan.selects(title(GOAL, size))) {
        goalTimes.add(add(GOAL, size, this::inMaven, Goal.atMost(0.1)));
      }
    }
    if (growth) {
      Goal linear = Goal.atMost((double) LARGE / SMALL);
      rows.add(
          new Comparison(
              title(GROWTH, LARGE), goalTimes.get(1), goalTimes.get(0), Map.of(), linear));
    }
    for (int size : sizes) {
      if (plan.selects(title(COMMAND, size))) {
        add(COMMAND, size, this::fromCommandLine, Goal.NONE);
      }
    }
    return rows;
  }

  private Measurement add(String format, int size, Build build, Goal goal)
      throws IOException, InterruptedException {
    String title = title(format, size);
    System.err.println("# " + title);
    List<Pair> runs = new ArrayList<>();
    for (int run = 0; run < (plan.quick() || size == LARGE ? 1 : 3); run++) {
      runs.add(build.run(SyntheticModule.write(Checkout.BUILD_FOLDER.resolve("synthetic"), size)));
    }
    Measurement rewrite = Measurement.median(runs.stream().map(Pair::rewrite).toList());
    Measurement compile = Measurement.median(runs.stream().map(Pair::compile).toList());
    rows.add(new Comparison(title, rewrite, compile, Map.of(), goal));
    return rewrite;
  }

  /** The module joins numlit's own reactor, so nothing has to be installed. */
  private Pair inMaven(SyntheticModule module) throws IOException, InterruptedException {
    Path example = Checkout.ROOT.resolve("src/it").relativize(module.root());
    ProcessBuilder maven =
        new ProcessBuilder("mvn", "-B", "process-classes", "-Dexample=" + example);
    maven.environment().put("JAVA_HOME", plan.jdk().toString());
    maven.environment().remove("MAVEN_OPTS");
    TimedProcess build = TimedProcess.run(maven.directory(Checkout.ROOT.toFile()));
    long compile = build.timeOf(".*:compile .* @ synthetic .*");
    long rewrite = build.timeOf(".*:rewrite .* @ synthetic .*");
    long end = build.timeOf(".* Rewrote " + module.markedClasses() + " class files");
    return new Pair(
        new Measurement((double) (end - rewrite), Double.NaN),
        new Measurement((double) (rewrite - compile), Double.NaN));
  }

  private Pair fromCommandLine(SyntheticModule module) throws IOException, InterruptedException {
    String classes = module.root().resolve("target/classes").toString();
    String numerics = Checkout.NUMERICS.toString();
    ProcessBuilder javac =
        new ProcessBuilder(plan.tool("javac"), "-g", "-cp", numerics, "-d", classes, "@sources");
    Measurement compile = TimedProcess.run(javac.directory(module.root().toFile())).cost();
    String jar = Checkout.agentJar().toString();
    ProcessBuilder numlit =
        new ProcessBuilder(plan.tool("java"), "-jar", jar, "-cp", numerics, classes);
    return new Pair(TimedProcess.run(numlit).cost(), compile);
  }

  private static String title(String format, int size) {
    return String.format(Locale.ROOT, format, size);
  }
}
