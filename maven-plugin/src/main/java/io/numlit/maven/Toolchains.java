package io.numlit.maven;

import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.ToolchainManager;

/** Finds the javac of a JDK toolchain. */
@FunctionalInterface
interface Toolchains {
  /** The first toolchain that meets the requirements, or else the one chosen for the build. */
  Optional<String> javac(Map<String, String> requirements);

  static Toolchains of(ToolchainManager manager, MavenSession session) {
    return requirements ->
        Optional.of(requirements)
            .filter(given -> !given.isEmpty())
            .flatMap(given -> manager.getToolchains(session, "jdk", given).stream().findFirst())
            .or(() -> Optional.ofNullable(manager.getToolchainFromBuildContext("jdk", session)))
            .map(toolchain -> toolchain.findTool("javac"));
  }
}
