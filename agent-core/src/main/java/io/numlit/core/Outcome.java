package io.numlit.core;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The result of a rewrite.
 *
 * @param rewritten the classes that changed, under the keys they were given with
 * @param errors every problem found, by file and line
 * @param warnings the places where the class file's own constants stood in for the source
 * @param sites every call site that was resolved
 */
public record Outcome(
    Map<String, byte[]> rewritten,
    List<Diagnostic> errors,
    List<Diagnostic> warnings,
    List<SiteReport> sites)
    implements Serializable {

  /** The same without any class, if there is an error. */
  public Outcome allOrNothing() {
    return errors.isEmpty() ? this : new Outcome(Map.of(), errors, warnings, sites);
  }
}
