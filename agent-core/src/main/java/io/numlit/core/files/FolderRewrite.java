package io.numlit.core.files;

import io.numlit.core.Diagnostic;
import io.numlit.core.Failures;
import io.numlit.core.Outcome;
import io.numlit.core.Rewriter;
import io.numlit.core.Settings;
import io.numlit.core.SiteReport;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Rewrites a compiler's output folder in place. */
public final class FolderRewrite {
  private final Path folder;
  private final Settings settings;
  private final Map<Integer, List<Path>> releaseSources;
  private final Predicate<String> selected;

  /**
   * Describes a rewrite.
   *
   * @param folder the class folder
   * @param settings the sources and class path of the classes outside {@code META-INF/versions}
   * @param releaseSources the source roots of each folder in {@code META-INF/versions}
   * @param selected accepts the relative paths, with {@code /}, of the class files to look at
   */
  public FolderRewrite(
      Path folder,
      Settings settings,
      Map<Integer, List<Path>> releaseSources,
      Predicate<String> selected) {
    this.folder = folder;
    this.settings = settings;
    this.releaseSources = Map.copyOf(releaseSources);
    this.selected = selected;
  }

  /**
   * Replaces the class files that need it, or none of them if there is any error.
   *
   * @return the outcome, whose keys are relative to the folder
   * @throws IOException if the folder cannot be read or written, or numlit fails; its message is
   *     for the user
   */
  public Outcome run() throws IOException {
    return run(true);
  }

  /**
   * As {@link #run()}, but an error holds back only the classes of its own source file. That suits
   * an IDE, which lets a program run while other files have errors.
   */
  public Outcome runForEachSource() throws IOException {
    return run(false);
  }

  private Outcome run(boolean wholeBuild) throws IOException {
    try {
      ClassFolder found = ClassFolder.read(folder, selected, settings.linking().isAheadOfTime());
      for (Path leftover : found.leftovers()) {
        Files.deleteIfExists(leftover);
      }
      try (TypeRecords records = new TypeRecords(folder, found.classes(), settings.classPath())) {
        if (wholeBuild && !found.candidates().isEmpty()) {
          records.lookAhead();
        }
        Outcome outcome = rewrite(found.candidates());
        outcome = wholeBuild ? withIgnoredAdapters(outcome).allOrNothing() : outcome;
        write(outcome, found);
        if (wholeBuild && outcome.errors().isEmpty()) {
          records.update(outcome.rewritten().values());
        }
        return outcome;
      }
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.toString();
      throw new IOException(
          ("Cannot rewrite the classes in %s: %s. No class file is damaged; make the folder and"
                  + " those in it readable and writable, with room to spare, and build again.")
              .formatted(folder, cause),
          e);
    } catch (RuntimeException e) {
      throw new IOException(
          "Cannot rewrite the classes in %s: %s.".formatted(folder, Failures.describe(e)), e);
    }
  }

  private void write(Outcome outcome, ClassFolder found) throws IOException {
    SortedMap<Path, byte[]> files = new TreeMap<>();
    outcome.rewritten().forEach((name, content) -> files.put(folder.resolve(name), content));
    AtomicFiles.replace(files);
    if (outcome.errors().isEmpty()) {
      StaleLinks.delete(folder, found.linked(), outcome.rewritten().keySet());
    }
  }

  /** Even a module without sites may register an adapter. */
  private Outcome withIgnoredAdapters(Outcome outcome) throws IOException {
    if (!outcome.errors().isEmpty()) {
      return outcome;
    }
    List<Diagnostic> errors =
        IgnoredAdapters.find(folder, settings.classPath(), outcome.rewritten());
    return new Outcome(outcome.rewritten(), errors, outcome.warnings(), outcome.sites());
  }

  private Outcome rewrite(Map<String, byte[]> candidates) {
    Map<String, byte[]> rewritten = new TreeMap<>();
    List<Diagnostic> errors = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    List<SiteReport> sites = new ArrayList<>();
    for (Map.Entry<Release, Map<String, byte[]>> group : Release.split(candidates).entrySet()) {
      Release release = group.getKey();
      Outcome part = Rewriter.rewriteEachSource(settingsOf(release), group.getValue());
      part.rewritten().forEach((name, content) -> rewritten.put(release.prefix() + name, content));
      errors.addAll(part.errors());
      warnings.addAll(part.warnings());
      sites.addAll(part.sites());
    }
    return new Outcome(rewritten, errors, warnings, sites);
  }

  /**
   * The classes of a release are never matched with the base sources. A base class of the same name
   * could match and yet have other digits, since the class file keeps only a rounded double.
   */
  private Settings settingsOf(Release release) {
    if (release.isBase()) {
      return settings;
    }
    List<Path> classPath = new ArrayList<>(release.visibleFolders(folder));
    classPath.addAll(settings.classPath());
    List<String> compilerArguments = new ArrayList<>(settings.compilerArguments());
    compilerArguments.add("--release=" + release.number());
    return new Settings(
        releaseSources.getOrDefault(release.number(), List.of()),
        classPath,
        settings.encoding(),
        settings.requireSource(),
        settings.validate(),
        compilerArguments,
        settings.linking());
  }
}
