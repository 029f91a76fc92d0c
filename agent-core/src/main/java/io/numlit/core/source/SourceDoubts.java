package io.numlit.core.source;

import io.numlit.core.javac.ClassVersion;
import io.numlit.core.javac.JavacError;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Why a source, as numlit read it, may not be what was compiled. Apart from {@code edited}, these
 * facts only explain an error that has been found already.
 *
 * @param undecodable whether some bytes of the file are no text in the encoding
 * @param edited whether the file is newer than its classes
 * @param errors what javac found wrong with it
 */
public record SourceDoubts(
    ClassVersion version,
    Charset encoding,
    boolean undecodable,
    boolean edited,
    List<JavacError> errors) {

  private static final String EDITED = "the source has changed since it was compiled; recompile";

  /** The message for a file that does not parse. */
  public String ofSyntaxError() {
    String cause;
    if (undecodable) {
      cause = wrongEncoding();
    } else if (version.needsAnotherJdk()) {
      cause = version.wrongJdk();
    } else if (edited) {
      cause = EDITED;
    } else {
      cause =
          "it is not Java %d in %s; check the source encoding, and run numlit on the JDK that compiled it"
              .formatted(ClassVersion.RUNNING, encoding);
    }
    return "the source does not parse (%s), because %s".formatted(errors.get(0), cause);
  }

  /** The message for a line that does not match its class file, if a cause can be seen. */
  Optional<String> ofMismatch(int line) {
    return causeOfMismatch(line)
        .map(cause -> "the class file does not match the source here, because " + cause);
  }

  private Optional<String> causeOfMismatch(int line) {
    if (edited) {
      return Optional.of(EDITED);
    } else if (version.needsAnotherJdk()) {
      return Optional.of(version.wrongJdk());
    }
    // What a line uses is declared or imported above it.
    return errors.stream()
        .filter(error -> error.line() <= line)
        .max(Comparator.comparingInt(JavacError::line))
        .map(error -> unresolved(error, line))
        .or(() -> undecodable ? Optional.of(wrongEncoding()) : Optional.empty());
  }

  private static String unresolved(JavacError error, int line) {
    return "%snumlit cannot resolve all of the source (%s); give it the compiler's class path and options, or put what an annotation processor adds in a local variable with a declared type"
        .formatted(error.line() == line ? "" : "it seems that ", error);
  }

  private String wrongEncoding() {
    return "the file is not valid " + encoding + "; check the source encoding";
  }
}
