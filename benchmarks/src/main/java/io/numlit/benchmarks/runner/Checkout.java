package io.numlit.benchmarks.runner;

import io.numlit.Literals;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The built checkout that these benchmarks run from. */
final class Checkout {
  static final Path BUILD_FOLDER = locationOf(Checkout.class).resolve("..").normalize();
  static final Path ROOT = BUILD_FOLDER.resolve("../..").normalize();
  static final Path NUMERICS = locationOf(Literals.class);

  private Checkout() {}

  static Path agentJar() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("agent-core/target"))) {
      return files
          .filter(file -> file.toString().endsWith("-agent.jar"))
          .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .orElseThrow(() -> new IOException("No agent jar; run mvn package"));
    }
  }

  private static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
