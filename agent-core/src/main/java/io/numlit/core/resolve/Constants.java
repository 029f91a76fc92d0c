package io.numlit.core.resolve;

import io.numlit.core.scan.SiteProblem;

/** What the constants of a class depend on. */
public enum Constants {
  /** The class takes no literals. */
  NONE,
  /** The class alone. */
  CLASS,
  /** An instance too: its width, its precision or its size. */
  INSTANCE;

  /** Answers for a class, by internal name. */
  public interface Oracle {
    Constants of(String className) throws SiteProblem;
  }
}
