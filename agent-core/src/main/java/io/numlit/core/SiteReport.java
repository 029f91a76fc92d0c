package io.numlit.core;

import java.io.Serializable;

/**
 * What the rewriter made of one call site.
 *
 * @param file the name of the source file
 * @param line the source line
 * @param expression the site as written
 * @param type the class or type variable it computes in
 * @param witness what tells that type at run time, or "none"
 */
public record SiteReport(String file, int line, String expression, String type, String witness)
    implements Serializable {
  @Override
  public String toString() {
    return file + ":" + line + ": " + expression + " in " + type + ", witness: " + witness;
  }
}
