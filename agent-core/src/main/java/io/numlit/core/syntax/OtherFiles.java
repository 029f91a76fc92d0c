package io.numlit.core.syntax;

import com.sun.source.tree.Tree;

/** Finds how a constant variable of another source file is written. */
public interface OtherFiles {
  /** What came of looking for it. */
  sealed interface Answer {}

  /** Its initializer, in a source that gives it the value that its class file has. */
  record Written(Unit unit, Tree initializer) implements Answer {}

  /** It is of this module, but its source is missing or stale; the text says so, and the fix. */
  record Unknown(String problem) implements Answer {}

  /** It is a library's. */
  record Foreign() implements Answer {}

  /** {@code owner} is the internal name of the class that declares it. */
  Answer constant(String owner, String name);
}
