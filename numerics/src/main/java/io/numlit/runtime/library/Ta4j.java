package io.numlit.runtime.library;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import org.jspecify.annotations.Nullable;

/** The ta4j library, whose NaN is a class of its own beside DoubleNum and DecimalNum. */
final class Ta4j implements Library {
  /** The factory of NaN makes NaN of every number, and NaN computes with any other class. */
  @Override
  public @Nullable Class<?> standIn(Members members) {
    if (!members.type.getSimpleName().equals("NaN") || !members.has("getNumFactory")) {
      return null;
    }
    try {
      return Class.forName(
          members.type.getPackageName().concat(".DoubleNum"), false, members.type.getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
