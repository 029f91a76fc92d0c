package io.numlit.core.scan;

/** Why one call site cannot be rewritten. The message says what, why, and how to fix it. */
public final class SiteProblem extends Exception {
  private static final long serialVersionUID = 1L;

  private final String text;

  public SiteProblem(String text) {
    super(text, null, false, false);
    this.text = text;
  }

  @Override
  public String getMessage() {
    return text;
  }
}
