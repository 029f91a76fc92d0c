package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.ShortestDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the values of one type from plain numbers. Each method throws if there is no such value.
 */
public interface Conversion {
  /** Converts a number without a suffix. */
  Object from(Literal literal);

  default Object fromLong(long value) {
    return from(Literal.parse(Long.toString(value)));
  }

  /** Converts a run-time double, or a float when {@code single}. */
  default Object fromDouble(double value, boolean single) {
    return from(ShortestDecimal.literal(value, single));
  }

  /** Converts text that is not a number; null if the type reads no such text. */
  default @Nullable Object fromText(String text) {
    return null;
  }

  /** Returns the suffixes that {@link #from} understands by itself. */
  default List<String> units() {
    return List.of();
  }

  /** Whether the type holds a double exactly, as a binary number. */
  default boolean isBinary() {
    return false;
  }

  /** Whether the type holds no more digits than a double. */
  default boolean isDoublePrecision() {
    return false;
  }

  /** Whether the type is known to be one of fractions, which never rounds. */
  default boolean keepsEveryDigit() {
    return false;
  }

  /** Returns PI, E or TAU; null if only trial can tell how many digits the type holds. */
  default @Nullable Object mathConstant(String name) {
    return null;
  }
}
