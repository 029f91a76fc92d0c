package io.numlit.core.javac;

import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;

/** An error that javac found in a source, on one line of text. */
public record JavacError(int line, String message) {
  /** The second line names the symbol that was not found. */
  private static final int LINES_KEPT = 2;

  public static JavacError of(Diagnostic<?> error) {
    String message =
        error
            .getMessage(Locale.ROOT)
            .lines()
            .limit(LINES_KEPT)
            .map(line -> line.strip().replaceAll("\\s+", " "))
            .collect(Collectors.joining(", "));
    return new JavacError((int) error.getLineNumber(), message);
  }

  @Override
  public String toString() {
    return "line " + line + ": " + message;
  }
}
