package io.numlit.core.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files so that each is, at every instant, whole: either the old one or the new. */
final class AtomicFiles {
  static final String STAGED_SUFFIX = ".numlit-staged";

  private AtomicFiles() {}

  /**
   * Writes every new content beside its file before it renames the first, so that a full disk or a
   * read-only folder changes nothing.
   */
  static void replace(Map<Path, byte[]> contents) throws IOException {
    Map<Path, Path> staged = new LinkedHashMap<>();
    // An IDE may be rewriting the same folder, and must not rename our half-written file.
    String run = Long.toHexString(ThreadLocalRandom.current().nextLong());
    try {
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
        Path sibling = file.getKey().resolveSibling(run + "-" + staged.size() + STAGED_SUFFIX);
        staged.put(sibling, file.getKey());
        Files.write(sibling, file.getValue());
      }
      for (Map.Entry<Path, Path> move : staged.entrySet()) {
        Files.move(move.getKey(), move.getValue(), ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      for (Path sibling : staged.keySet()) {
        try {
          Files.deleteIfExists(sibling);
        } catch (IOException e) {
          failure.addSuppressed(e);
        }
      }
      throw failure;
    }
  }
}
