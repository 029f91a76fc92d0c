package io.numlit.typegen;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Collects lines of Java. */
final class SourceLines {
  private static final int LINE_ROOM = 88;

  private final StringBuilder text = new StringBuilder();

  /** Formats with ASCII digits, whatever the default locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  /** Returns a term for each index from 0 up to, but not including, {@code count}. */
  static List<String> terms(int count, IntFunction<String> term) {
    return IntStream.range(0, count).mapToObj(term).toList();
  }

  /**
   * Joins terms after {@code head}, on one line if they fit and otherwise on as few as they need.
   */
  static String commaList(String head, List<String> terms, String tail) {
    String joined = String.join(", ", terms);
    if (head.length() + joined.length() + tail.length() <= LINE_ROOM) {
      return head + joined + tail;
    }
    StringBuilder wrapped = new StringBuilder(head);
    int room = 0;
    for (int i = 0; i < terms.size(); i++) {
      String term = terms.get(i) + (i == terms.size() - 1 ? tail : ",");
      boolean breaks = term.length() > room;
      wrapped.append(breaks ? "\n    " : " ").append(term);
      room = (breaks ? LINE_ROOM : room) - term.length() - 1;
    }
    return wrapped.toString();
  }

  SourceLines line(String format, Object... arguments) {
    text.append(format(format, arguments)).append('\n');
    return this;
  }

  /** Adds the statement that returns a new value with these limbs. */
  SourceLines returnNew(IntLayout layout, IntFunction<String> limb) {
    return line(
        "%s", commaList("return new " + layout.name() + "(", terms(layout.limbs(), limb), ");"));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
