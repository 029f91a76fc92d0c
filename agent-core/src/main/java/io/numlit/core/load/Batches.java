package io.numlit.core.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Shares the sources of a large module among several compilers, since one javac has one thread.
 * Each sees the other batches by their class files, as in an incremental build.
 */
final class Batches {
  /** With fewer files, a compiler would spend more on starting than it saves. */
  private static final int SMALLEST = 200;

  private static final int MOST = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** What is done with each batch. */
  interface Reader {
    void read(List<SourceText> batch) throws IOException;
  }

  private Batches() {}

  /** Returns when all are read. Neighbours stay together, since they mostly share a package. */
  static void read(List<SourceText> texts, Executor threads, Reader reader) throws IOException {
    int count = Math.min(texts.size() / SMALLEST, MOST);
    if (count < 2) {
      reader.read(texts);
      return;
    }
    CompletableFuture<?>[] running = new CompletableFuture<?>[count];
    for (int i = 0; i < count; i++) {
      List<SourceText> batch =
          texts.subList(texts.size() * i / count, texts.size() * (i + 1) / count);
      running[i] = CompletableFuture.runAsync(() -> readUnchecked(batch, reader), threads);
    }
    CompletableFuture.allOf(running).join();
  }

  private static void readUnchecked(List<SourceText> batch, Reader reader) {
    try {
      reader.read(batch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
