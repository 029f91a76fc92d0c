package io.numlit.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An installed JDK.
 *
 * @param release its number, such as 17
 */
record Jdk(Path home, int release) {
  static final Jdk RUNNING =
      new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

  private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(?:1\\.)?(\\d{1,3})");

  /** The JDK that has this javac. Empty if it is in none, as a wrapper script is. */
  static Optional<Jdk> ofCompiler(Path javac) {
    try {
      // On Windows, a pom.xml may leave out the extension.
      Path file = Files.exists(javac) ? javac : Path.of(javac + ".exe");
      Path home = file.toRealPath().resolve("../..").normalize();
      Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
      return version.find()
          ? Optional.of(new Jdk(home, Integer.parseInt(version.group(1))))
          : Optional.empty();
    } catch (IOException | InvalidPathException notInAJdk) {
      return Optional.empty();
    }
  }

  Jdk orNewer(Jdk other) {
    return other.release > release ? other : this;
  }
}
