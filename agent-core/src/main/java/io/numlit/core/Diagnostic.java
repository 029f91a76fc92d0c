package io.numlit.core;

import java.io.File;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A problem at a place in the user's code.
 *
 * @param file the name of the source file, or the path of a class file that names none
 * @param line the source line, or 0 when the problem is the whole file's
 * @param message what is wrong, why, and how to fix it
 * @param source where the source file is, if it was found
 */
public record Diagnostic(String file, int line, String message, @Nullable File source)
    implements Serializable {

  /** A problem whose source file is not known. */
  public Diagnostic(String file, int line, String message) {
    this(file, line, message, null);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
