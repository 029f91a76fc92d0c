package io.numlit.core.source;

import io.numlit.core.syntax.Unit;
import java.util.List;
import java.util.Optional;

/** What came of looking for the source of a class. */
public sealed interface SourceFile {
  /** The classes it declares, and its trees. */
  record Read(List<SourceClass> classes, Unit unit, SourceDoubts doubts) implements SourceFile {
    /** The whole message for a line that does not match, if the cause lies outside its code. */
    public Optional<String> causeOfMismatch(int line) {
      return doubts.ofMismatch(line);
    }
  }

  /** Why there is nothing to use, and how to fix that. */
  record Unusable(String reason) implements SourceFile {}
}
