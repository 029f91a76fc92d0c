package io.numlit.core;

import io.numlit.core.check.SiteCheck;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects the errors, warnings and reports of a rewrite. They are sets because the compiler copies
 * some code, such as a finally block, and a site should be reported once.
 */
final class Findings {
  final Set<Diagnostic> errors = new LinkedHashSet<>();
  final Set<Diagnostic> warnings = new LinkedHashSet<>();
  final Set<SiteReport> sites = new LinkedHashSet<>();
  final Set<SiteCheck> checks = new LinkedHashSet<>();

  void error(String file, int line, String message) {
    errors.add(new Diagnostic(file, line, message));
  }

  Outcome outcome(Map<String, byte[]> rewritten) {
    return new Outcome(
        errors.isEmpty() ? rewritten : Map.of(),
        byPlace(errors),
        byPlace(warnings),
        sites.stream()
            .sorted(Comparator.comparing(SiteReport::file).thenComparingInt(SiteReport::line))
            .toList());
  }

  private static List<Diagnostic> byPlace(Set<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .sorted(Comparator.comparing(Diagnostic::file).thenComparingInt(Diagnostic::line))
        .toList();
  }
}
