package io.numlit.core;

import java.io.Serializable;
import java.util.List;

/**
 * When sites are linked.
 *
 * @param isAheadOfTime whether the build does it, and not the running program
 * @param types the types that generic code then serves, beside those of each {@code check}
 */
public record Linking(boolean isAheadOfTime, List<String> types) implements Serializable {
  public static final Linking DYNAMIC = new Linking(false, List.of());

  /** Copies the list. */
  public Linking {
    types = List.copyOf(types);
  }

  /**
   * Reads what a user wrote.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Linking of(String mode, List<String> types) {
    return switch (mode) {
      case "dynamic" -> DYNAMIC;
      case "ahead-of-time" -> new Linking(true, types);
      default ->
          throw new IllegalArgumentException(
              "The linking " + mode + " is unknown; give dynamic or ahead-of-time.");
    };
  }
}
