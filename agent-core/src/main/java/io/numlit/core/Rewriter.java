package io.numlit.core;

import io.numlit.core.ahead.ModuleLinker;
import io.numlit.core.scan.ConstantPoolFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Replaces the markers and bare literals of class files with call sites. */
public final class Rewriter {
  /** The name of the threads on which a rewrite runs. */
  public static final String THREAD_NAME = "numlit-rewriter";

  // javac and the rewriter both recurse over expressions, which may be thousands of levels deep.
  private static final long STACK_BYTES = 512L << 20;

  private Rewriter() {}

  /** A cheap filter: false only for a class that {@link #rewrite} would leave as it is. */
  public static boolean mayNeedRewrite(byte[] classFile) {
    return ConstantPoolFilter.mayHaveSites(classFile);
  }

  /**
   * Rewrites the classes of one module, in memory. Each class comes out the same whether or not the
   * others were rewritten before, and one that was is left alone. If there is any error, no class
   * changes.
   *
   * @param classFiles the bytes by relative path, such as {@code a/b/C.class}
   */
  public static Outcome rewrite(Settings settings, Map<String, byte[]> classFiles) {
    return rewriteEachSource(settings, classFiles).allOrNothing();
  }

  /** As {@link #rewrite}, but an error holds back only the classes of its own source file. */
  public static Outcome rewriteEachSource(Settings settings, Map<String, byte[]> classFiles) {
    try {
      return CompletableFuture.supplyAsync(() -> run(settings, classFiles), Rewriter::startThread)
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  static Thread newThread(Runnable work) {
    return new Thread(null, work, THREAD_NAME, STACK_BYTES);
  }

  static void startThread(Runnable work) {
    newThread(work).start();
  }

  private static Outcome run(Settings settings, Map<String, byte[]> classFiles) {
    try {
      Outcome outcome = ModuleRewrite.run(settings, classFiles);
      return settings.linking().isAheadOfTime() ? link(settings, classFiles, outcome) : outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What one class needs depends on the others, so any error holds all of them back. */
  private static Outcome link(Settings settings, Map<String, byte[]> classFiles, Outcome rewrite)
      throws IOException {
    if (!rewrite.errors().isEmpty()) {
      return rewrite.allOrNothing();
    }
    Map<String, byte[]> all = new HashMap<>(classFiles);
    all.putAll(rewrite.rewritten());
    Findings findings = new Findings();
    Map<String, byte[]> changed = new TreeMap<>(rewrite.rewritten());
    changed.putAll(
        ModuleLinker.link(all, settings.classPath(), settings.linking().types(), findings::error));
    List<Diagnostic> errors = findings.outcome(Map.of()).errors();
    return new Outcome(changed, errors, rewrite.warnings(), rewrite.sites()).allOrNothing();
  }
}
