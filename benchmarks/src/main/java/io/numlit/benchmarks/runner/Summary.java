package io.numlit.benchmarks.runner;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The rows and the table of the manual's performance page: each beside what a user would use
 * instead.
 */
final class Summary {
  static final Pattern ROWS =
      Pattern.compile(
          String.join(
              "|",
              "^An escape-time fractal on Double",
              "^A sum of",
              "^Collatz",
              "^Dormand-Prince on Double after",
              "^Polynomial on (BigDecimal|Double, against a Field)",
              "^AnyNumber",
              "^Bare literal",
              "^U128 add",
              "^U256 (add|multiply|divide by 128|toString|parse)",
              "^Modulus pow, (256|2,048)",
              "^Curve",
              "^Start-up with one generic",
              "^The first call of a further (generic|expression)",
              "^The rewrite goal on 2,000"));

  private static final String HEADER =
      """
      | Work | numlit | Alternative | Speed | Other libraries |
      | --- | ---: | ---: | ---: | --- |
      """;

  private Summary() {}

  static String table(List<Comparison> rows) {
    return rows.stream().map(Summary::line).collect(joining("", HEADER, ""));
  }

  private static String line(Comparison row) {
    return MarkdownTable.line(
        row, baselined -> Figures.number(baselined.speedup()) + "×", List.of());
  }
}
