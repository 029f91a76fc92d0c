package io.numlit.runtime.site;

/**
 * A NumericType that numlit made, as code that was linked ahead of time tells it from others. The
 * methods and their texts are a stored format, specified on the manual's page "Ahead of time".
 */
public interface Variant {
  /** Returns the class of the values. */
  Class<?> valueClass();

  /** Returns all else that its constants and operators depend on; empty if there is nothing. */
  String variant();
}
