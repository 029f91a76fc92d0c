package io.numlit.core;

import io.numlit.core.check.SiteCheck;
import java.io.File;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the errors, warnings and reports of a rewrite. They are sets because the compiler copies
 * some code, such as a finally block, and a site should be reported once.
 */
final class Findings {
  final Set<Diagnostic> errors = new LinkedHashSet<>();
  final Set<Diagnostic> warnings = new LinkedHashSet<>();
  final Set<SiteReport> sites = new LinkedHashSet<>();
  final Set<SiteCheck> checks = new LinkedHashSet<>();

  /** Whether any class declares an {@code @AnyNumber} method, or calls one in T. */
  boolean usesTwins;

  private final Set<Diagnostic> filedErrors = new LinkedHashSet<>();
  private final Set<Diagnostic> filedWarnings = new LinkedHashSet<>();

  void error(String file, int line, String message) {
    errors.add(new Diagnostic(file, line, message));
  }

  void warning(String file, int line, String message) {
    warnings.add(new Diagnostic(file, line, message));
  }

  /** Does the work on a class of this file, and reports what nobody expected as an error. */
  Optional<byte[]> attempt(String file, Supplier<Optional<byte[]>> work) {
    try {
      return work.get();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      error(file, 0, Failures.describe(e));
      return Optional.empty();
    }
  }

  /** Takes over the findings of a part of the rewrite, which has filed none of them. */
  void addAll(Findings part) {
    errors.addAll(part.errors);
    warnings.addAll(part.warnings);
    sites.addAll(part.sites);
    checks.addAll(part.checks);
    usesTwins |= part.usesTwins;
  }

  /** Notes the source file of all that was reported since the last call. */
  void fileUnder(@Nullable File source) {
    move(errors, filedErrors, source);
    move(warnings, filedWarnings, source);
  }

  private static void move(Set<Diagnostic> from, Set<Diagnostic> to, @Nullable File source) {
    from.forEach(
        found -> to.add(new Diagnostic(found.file(), found.line(), found.message(), source)));
    from.clear();
  }

  Outcome outcome(Map<String, byte[]> rewritten) {
    fileUnder(null);
    return new Outcome(
        rewritten,
        byPlace(filedErrors),
        byPlace(filedWarnings),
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
