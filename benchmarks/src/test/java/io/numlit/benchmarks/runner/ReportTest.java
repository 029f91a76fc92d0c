package io.numlit.benchmarks.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final List<Comparison> ROWS =
      List.of(
          new Comparison(
              "add",
              new Measurement(5, 48.001),
              new Measurement(50, 200),
              Map.of("Peer", new Measurement(25, 100)),
              new Goal(8, 0, 48)),
          new Comparison(
              "a << b | c",
              new Measurement(3000, 24),
              new Measurement(1500, 24),
              Map.of(),
              Goal.atMost(1.5)),
          new Comparison("fused", new Measurement(12.345, 96), null, Map.of(), new Goal(0, 0, 48)));

  @Test
  void tableJudgesEachRowByItsOwnKindOfTarget() {
    assertEquals(
        List.of(
            "| add | 5 ns | 50 ns | 10× the speed | Peer 2× | 48 B | ≥ 8×, ≤ 48 B | yes |",
            "| a << b \\| c | 3 µs | 1.5 µs | 2× the time |  | 24 B | ≤ 1.5× | **no** (time) |",
            "| fused | 12.3 ns |  |  |  | 96 B | ≤ 48 B | **no** (memory) |"),
        MarkdownTable.of(ROWS).lines().skip(2).toList());
  }

  @Test
  void chartIsWellFormedAndShowsLosses() throws Exception {
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(SvgChart.of(ROWS).getBytes(UTF_8)))
            .getDocumentElement()
            .getTextContent();
    assertTrue(text.contains("a << b | c") && text.contains("0.5×") && text.contains("Peer"), text);
  }

  @Test
  void summaryGivesSpeedsAndPeersWithoutTargets() {
    assertEquals(
        List.of(
            "| add | 5 ns | 50 ns | 10× | Peer 2× |", "| a << b \\| c | 3 µs | 1.5 µs | 0.5× |  |"),
        Summary.table(ROWS).lines().skip(2).limit(2).toList());
  }
}
