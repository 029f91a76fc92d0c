package io.numlit.benchmarks.runner;

import java.util.List;
import java.util.Locale;

/** A bar for each row's speed-up over its baseline, on a log scale, with a tick at its target. */
final class SvgChart {
  private static final int WIDTH = 900;
  private static final int LEFT = 470;
  private static final int RIGHT = 830;
  private static final int TOP = 64;
  private static final int ROW_HEIGHT = 18;
  private static final String MET = "#2b6cb0";
  private static final String MISSED = "#dd6b20";
  private static final String NO_TARGET = "#a0aec0";

  private final StringBuilder svg = new StringBuilder();
  private final List<Comparison> rows;
  private final int lowestPower;
  private final int highestPower;

  private SvgChart(List<Comparison> rows) {
    this.rows = rows;
    double low = 1;
    double high = 2;
    for (Comparison row : rows) {
      double target = row.goal().speedup() > 0 ? row.goal().speedup() : 1;
      low = Math.min(low, Math.min(row.speedup(), target));
      high = Math.max(high, Math.max(row.speedup(), target));
    }
    lowestPower = (int) Math.floor(log2(low));
    highestPower = (int) Math.ceil(log2(high));
  }

  static String of(List<Comparison> rows) {
    return new SvgChart(rows.stream().filter(row -> row.baseline() != null).toList()).draw();
  }

  private String draw() {
    int bottom = TOP + rows.size() * ROW_HEIGHT;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
            + " font-size='12'>",
        WIDTH, bottom + 12);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add(
        "<text x='%d' y='24' text-anchor='middle' font-size='14'>Times the baseline's speed:"
            + " <tspan fill='%s'>target met</tspan>, <tspan fill='%s'>target missed</tspan>,"
            + " <tspan fill='%s'>no target</tspan>. A black tick marks the target.</text>",
        WIDTH / 2, MET, MISSED, NO_TARGET);
    for (int power = lowestPower; power <= highestPower; power++) {
      double x = x(Math.scalb(1.0, power));
      String label = power < 0 ? "1/" + (1 << -power) : String.valueOf(1 << power);
      add("<path d='M%.1f %dV%d' stroke='%s'/>", x, TOP - 4, bottom, power == 0 ? "#444" : "#ddd");
      add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, TOP - 10, label);
    }
    for (int i = 0; i < rows.size(); i++) {
      drawRow(rows.get(i), TOP + i * ROW_HEIGHT);
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawRow(Comparison row, int y) {
    double target = row.goal().speedup();
    String colour = target == 0 ? NO_TARGET : row.meetsTime() ? MET : MISSED;
    String title = row.title().replace("`", "").replace("&", "&amp;").replace("<", "&lt;");
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 10, y + 13, title);
    add(
        "<path d='M%.1f %dH%.1f' stroke='%s' stroke-width='12'/>",
        x(1), y + 9, x(row.speedup()), colour);
    if (target > 0) {
      add("<path d='M%.1f %dv16' stroke='black' stroke-width='2'/>", x(target), y + 1);
    }
    add("<text x='%d' y='%d'>%s×</text>", RIGHT + 10, y + 13, Figures.number(row.speedup()));
  }

  private double x(double speedup) {
    return LEFT + (log2(speedup) - lowestPower) / (highestPower - lowestPower) * (RIGHT - LEFT);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private void add(String element, Object... values) {
    svg.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
