package io.numlit.core;

import java.util.List;
import java.util.Map;

/**
 * The result of a rewrite.
 *
 * @param rewritten the classes that changed, under the keys they were given with; empty on errors
 * @param errors every problem found, by file and line
 * @param warnings the places where the class file's own constants stood in for the source
 * @param sites every call site that was resolved
 */
public record Outcome(
    Map<String, byte[]> rewritten,
    List<Diagnostic> errors,
    List<Diagnostic> warnings,
    List<SiteReport> sites) {}
