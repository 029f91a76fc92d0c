package io.numlit.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A thread that does one step of the rewrite, in the order asked, while the asker goes on. */
final class Worker implements AutoCloseable {
  private final ExecutorService thread = Executors.newSingleThreadExecutor(Rewriter::newThread);
  private final List<CompletableFuture<?>> started = new ArrayList<>();

  void start(Runnable work) {
    started.add(CompletableFuture.runAsync(work, thread));
  }

  /** Waits for all that was started, whose writes the caller then sees. Throws if any has. */
  void finish() {
    started.forEach(CompletableFuture::join);
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
