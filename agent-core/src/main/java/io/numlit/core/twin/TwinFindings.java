package io.numlit.core.twin;

/** Takes what is found while a twin is made. */
public interface TwinFindings {
  void error(int line, String message);

  void warning(int line, String message);

  /** Notes a place where a number that Java computed or stored is converted to {@code T}. */
  void enters(int line, String what);
}
