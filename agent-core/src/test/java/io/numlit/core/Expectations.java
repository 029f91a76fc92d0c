package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks a sample against what its own comments say. */
final class Expectations {
  /** A member for samples: {@code show(x)} records x, and {@code run()} returns the record. */
  static final String SHOW =
      " static final List<Object> SHOWN = new ArrayList<>();"
          + " static boolean show(Object... values) {"
          + " SHOWN.add(Arrays.stream(values).map(String::valueOf)"
          + ".collect(java.util.stream.Collectors.joining(\" \"))); return true; }"
          + " static Object run() throws Exception { main(); return SHOWN; } ";

  private static final String SHOWS = "// shows ";
  private static final String ERROR = "// error: ";

  private Expectations() {}

  /** The {@code // shows a | b} comments, in source order, are what {@code main()} shows. */
  static void assertShows(Sample sample) throws Exception {
    assertShows(sample, sample.rewrite());
  }

  static void assertShows(Sample sample, Outcome outcome) throws Exception {
    List<String> expected = new ArrayList<>();
    comments(sample, SHOWS).values().forEach(text -> expected.addAll(List.of(text.split(" \\| "))));
    assertTrue(!expected.isEmpty(), "the sample expects nothing");
    assertEquals(expected, sample.run(outcome));
  }

  /** Exactly the lines with an {@code // error: text} comment are reported, with that text. */
  static void assertErrors(Sample sample) throws IOException {
    Map<Integer, String> expected = comments(sample, ERROR);
    Outcome outcome = sample.rewrite();
    Map<Integer, String> actual = new TreeMap<>();
    outcome.errors().forEach(error -> actual.merge(error.line(), error.toString(), String::concat));
    assertEquals(expected.keySet(), actual.keySet(), actual::toString);
    expected.forEach(
        (line, text) -> {
          String message = actual.get(line);
          assertTrue(message.startsWith("Demo.java:" + line + ": "), message);
          assertTrue(message.contains(text), () -> message + " lacks: " + text);
        });
    assertEquals(Map.of(), outcome.rewritten());
  }

  private static Map<Integer, String> comments(Sample sample, String start) throws IOException {
    Map<Integer, String> found = new TreeMap<>();
    List<String> lines = Files.readAllLines(sample.sourceFile());
    for (int i = 0; i < lines.size(); i++) {
      int at = lines.get(i).indexOf(start);
      if (at >= 0) {
        found.put(i + 1, lines.get(i).substring(at + start.length()));
      }
    }
    return found;
  }
}
