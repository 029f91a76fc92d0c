package io.numlit.core;

/**
 * A problem at a place in the user's code.
 *
 * @param file the name of the source file, or the path of a class file that names none
 * @param line the source line, or 0 when the problem is the whole file's
 * @param message what is wrong, why, and how to fix it
 */
public record Diagnostic(String file, int line, String message) {
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
