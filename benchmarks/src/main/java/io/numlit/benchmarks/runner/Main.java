package io.numlit.benchmarks.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. */
@Command(
    name = "benchmarks/run",
    description = "Prints the table of results in Markdown. Progress goes to standard error.")
public final class Main implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "REGEX", description = "Run the rows with such a title.")
  private Pattern filter = Pattern.compile("");

  @Option(names = "--quick", description = "Short runs, and no module of 20,000 classes.")
  private boolean quick;

  @Option(names = "--sweep", description = "Measure every operation of the wide integers instead.")
  private boolean sweep;

  @Option(names = "--summary", description = "Only the rows of the manual, without their targets.")
  private boolean summary;

  @Option(names = "--jdk", paramLabel = "HOME", description = "Measure on this JDK.")
  private Path jdk = Path.of(System.getProperty("java.home"));

  @Option(names = "--chart", paramLabel = "FILE", description = "Also write a chart, as SVG.")
  private @Nullable Path chart;

  @Option(names = "--help", usageHelp = true, description = "Print this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (!Files.isDirectory(jdk.resolve("bin"))) {
      System.err.println(jdk + " is not the home of a JDK: it has no bin folder.");
      return ExitCode.USAGE;
    }
    // JMH passes on whatever its forks print, which must stay out of the table.
    PrintStream table = System.out;
    System.setOut(System.err);
    Plan plan = new Plan(summary ? Summary.ROWS : filter, jdk.toAbsolutePath(), quick, summary);
    List<Comparison> rows = new ArrayList<>();
    if (sweep) {
      rows.addAll(SweepRows.measure(plan));
    } else {
      rows.addAll(JmhRows.measure(plan));
      rows.addAll(StartUpRows.measure(plan));
      rows.addAll(FirstCallRows.measure(plan));
      rows.addAll(RewriteRows.measure(plan));
    }
    if (rows.isEmpty()) {
      System.err.println("No row has a title that matches " + filter);
      return ExitCode.USAGE;
    }
    table.writeBytes((summary ? Summary.table(rows) : MarkdownTable.of(rows)).getBytes(UTF_8));
    if (chart != null) {
      Files.writeString(chart, SvgChart.of(rows));
    }
    return ExitCode.OK;
  }
}
