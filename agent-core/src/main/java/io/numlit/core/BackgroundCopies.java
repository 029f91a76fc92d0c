package io.numlit.core;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.copies.PrimitiveCopies;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Gives rewritten classes their {@link PrimitiveCopies} on a second thread, while the first goes on
 * to the next class. More threads on the same step gain nothing until the JIT has compiled it.
 */
final class BackgroundCopies implements AutoCloseable {
  private final Hierarchy hierarchy;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Rewriter::newThread);
  private final Map<String, CompletableFuture<byte[]>> started = new HashMap<>();

  BackgroundCopies(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  void start(String path, byte[] classFile) {
    started.put(
        path,
        CompletableFuture.supplyAsync(() -> PrimitiveCopies.addTo(classFile, hierarchy), worker));
  }

  /** Waits for the class with its copies. If none were started, that is {@code classFile}. */
  byte[] resultOf(String path, byte[] classFile) {
    CompletableFuture<byte[]> result = started.get(path);
    return result == null ? classFile : result.join();
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
