package io.numlit.runtime.site;

import org.jspecify.annotations.Nullable;

/**
 * A NumericType that numlit made, as code that was linked ahead of time tells it from others. The
 * methods and their texts are a stored format, specified on the manual's page "Bootstrap format".
 */
public interface Variant {
  /** What the text has where the constants depend on {@link #instance}. */
  String OF_INSTANCE = " of an instance";

  /** Returns the class of the values. */
  Class<?> valueClass();

  /** Returns all else that its constants and operators depend on; empty if there is nothing. */
  String variant();

  /** Returns a value with the width, precision or size of the constants, if they depend on one. */
  default @Nullable Object instance() {
    return null;
  }
}
