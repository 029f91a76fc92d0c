package io.numlit.core.resolve;

import io.numlit.core.scan.SiteProblem;

/** What the constants of a class depend on. */
public enum ConstantSource {
  /** The class takes no literals. */
  NONE,
  /** The class alone. */
  CLASS,
  /** An instance too: its width, its precision or its size. */
  INSTANCE;

  /** Finds the source of the constants of a class, which is given by its internal name. */
  public interface Lookup {
    ConstantSource of(String className) throws SiteProblem;
  }
}
