package io.numlit.core.source;

import java.util.List;

/** What came of looking for the source of a class. */
public sealed interface SourceFile {
  /** The classes it declares. */
  record Read(List<SourceClass> classes) implements SourceFile {}

  /** Why there is nothing to use, and how to fix that. */
  record Unusable(String reason) implements SourceFile {}
}
