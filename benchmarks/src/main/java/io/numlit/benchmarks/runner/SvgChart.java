package io.numlit.benchmarks.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A bar for each row's speed-up over its baseline, on a log scale, with a dot for each peer. */
final class SvgChart {
  private static final int WIDTH = 900;
  private static final int LEFT = 470;
  private static final int RIGHT = 830;
  private static final int TOP = 64;
  private static final int ROW_HEIGHT = 18;
  private static final String FASTER = "#2b6cb0";
  private static final String SLOWER = "#dd6b20";

  private final StringBuilder svg = new StringBuilder();
  private final List<Comparison> rows;
  private final int lowestPower;
  private final int highestPower;

  private SvgChart(List<Comparison> rows) {
    this.rows = rows;
    double low = 1;
    double high = 2;
    for (Comparison row : rows) {
      List<Measurement> contenders = new ArrayList<>(row.peers().values());
      contenders.add(row.ours());
      for (Measurement contender : contenders) {
        low = Math.min(low, row.speedupOf(contender));
        high = Math.max(high, row.speedupOf(contender));
      }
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
        "<text x='%d' y='24' text-anchor='middle' font-size='14'>Times the alternative's speed:"
            + " numlit is <tspan fill='%s'>faster</tspan> or <tspan fill='%s'>slower</tspan>."
            + " A dot marks another library.</text>",
        WIDTH / 2, FASTER, SLOWER);
    for (int power = lowestPower; power <= highestPower; power++) {
      double x = x(Math.scalb(1.0, power));
      String label = power < 0 ? "1/" + (1 << -power) : String.valueOf(1 << power);
      add("<path d='M%.1f %dV%d' stroke='%s'/>", x, TOP - 4, bottom, power == 0 ? "#444" : "#ddd");
      // Neighbouring labels would overlap.
      if (power % 2 == 0) {
        add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, TOP - 10, label);
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      drawRow(rows.get(i), TOP + i * ROW_HEIGHT);
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawRow(Comparison row, int y) {
    String colour = row.speedup() >= 1 ? FASTER : SLOWER;
    String title = row.title().replace("`", "").replace("&", "&amp;").replace("<", "&lt;");
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 10, y + 13, title);
    add(
        "<path d='M%.1f %dH%.1f' stroke='%s' stroke-width='12'/>",
        x(1), y + 9, x(row.speedup()), colour);
    row.peers()
        .forEach(
            (name, peer) -> {
              double x = x(row.speedupOf(peer));
              add("<circle cx='%.1f' cy='%d' r='4' stroke='white'/>", x, y + 9);
              // The name stands on the side of the axis that has no bar.
              boolean left = row.speedup() >= 1;
              double beside = left ? Math.min(x, x(1)) - 8 : Math.max(x, x(1)) + 8;
              add(
                  "<text x='%.1f' y='%d' font-size='10' text-anchor='%s'>%s</text>",
                  beside, y + 13, left ? "end" : "start", name);
            });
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
