package io.numlit.wide.internal;

import io.numlit.wide.FixedInt;
import io.numlit.wide.IntFormat;
import io.numlit.wide.Modulus;
import io.numlit.wide.MutableUInt;
import io.numlit.wide.Residue;
import io.numlit.wide.Tracked;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the modules for Jackson 2 and 3 write a number. */
public enum Notation {
  /** Decimal text. */
  DECIMAL,
  /** Hex text after {@code 0x}. */
  HEX,
  /** The data format's own kind of number. As a map key, decimal text. */
  NUMBER;

  private static final IntFormat HEX_QUANTITY = IntFormat.ofRadix(16).withPrefix("0x");

  /**
   * Returns whether a class is a wide integer or holds one. Jackson would take a holder for a bean,
   * and write it without its number.
   */
  public static boolean writes(Class<?> valueClass) {
    return Stream.of(FixedInt.class, Modulus.class, Residue.class, Tracked.class, MutableUInt.class)
        .anyMatch(written -> written.isAssignableFrom(valueClass));
  }

  /** Returns the number in an object of a class that this {@link #writes}. */
  public static FixedInt<?> numberIn(Object holder) {
    if (holder instanceof Residue<?> residue) {
      return residue.value();
    } else if (holder instanceof Modulus<?> modulus) {
      return modulus.value();
    } else if (holder instanceof Tracked<?> tracked) {
      return tracked.exact();
    }
    return holder instanceof MutableUInt mutable ? mutable.toUInt() : (FixedInt<?>) holder;
  }

  /**
   * Returns the notation that a {@code @JsonFormat} asks for, this one if it asks for none, or null
   * if its pattern is unknown.
   */
  public @Nullable Notation overriddenBy(String pattern, boolean numericShape) {
    return switch (pattern) {
      case "" -> numericShape ? NUMBER : this;
      case "decimal" -> DECIMAL;
      case "hex" -> HEX;
      default -> null;
    };
  }

  /** Returns the message for a pattern that {@link #overriddenBy} does not know. */
  public static String unknownPattern(String pattern) {
    return "a wide integer has no pattern \"" + pattern + "\"; write \"decimal\" or \"hex\"";
  }

  /** Returns the text of a value. */
  public String text(FixedInt<?> value) {
    return this == HEX ? HEX_QUANTITY.format(value) : value.toString();
  }
}
