package io.numlit.core.source;

import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.syntax.Syntax;

/**
 * A possible call site as the source has it.
 *
 * @param target the type that Java infers for a {@code lit} call
 * @param scope what surrounds it
 * @param text the site as written, on one line
 * @param line where it starts
 * @param firstLine the first line that a compiler may give its instruction
 * @param lastLine the last such line
 */
public record SourceSite(
    SiteKind kind,
    Syntax syntax,
    GenericType target,
    SourceScope scope,
    String text,
    int line,
    int firstLine,
    int lastLine)
    implements Outline {
  /** Whether a compiler may give its instruction this line. */
  public boolean covers(int lineInClassFile) {
    return firstLine <= lineInClassFile && lineInClassFile <= lastLine;
  }

  /** Whether it makes no difference which of the two an instruction came from. */
  public boolean meansTheSameAs(SourceSite other) {
    return syntax.equals(other.syntax)
        && target.equals(other.target)
        && scope.meansTheSameAs(other.scope);
  }
}
