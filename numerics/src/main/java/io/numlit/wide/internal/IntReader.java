package io.numlit.wide.internal;

import io.numlit.NumericType;
import io.numlit.text.Blanks;
import io.numlit.text.ParseErrors;
import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.SInt;
import io.numlit.wide.UInt;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.regex.Pattern;

/**
 * How the modules for Jackson 2 and 3 read a number.
 *
 * @param type what is read
 * @param strict whether ratios, hex floats and suffixes are refused
 */
public record IntReader(IntType<?> type, boolean strict) implements Serializable {
  /** Among well-formed literals, a whole number with a radix prefix, or a decimal one. */
  private static final Pattern PLAIN =
      Pattern.compile("(?i)[-+]?(0x[0-9a-f_]+|0[ob][0-9_]+|[0-9_.]+(e[-+]?[0-9_]+)?)");

  /** Returns whether values of a class can be read. */
  public static boolean reads(Class<?> valueClass) {
    return FixedInt.class.isAssignableFrom(valueClass)
        && !Modifier.isAbstract(valueClass.getModifiers());
  }

  /**
   * Returns the reader of a class that this {@link #reads}.
   *
   * @param bits the width for {@code UInt} and {@code SInt}, or 0 if none is given
   * @throws IllegalArgumentException if the class needs a width, and this is none
   */
  public static IntReader of(Class<?> valueClass, int bits, boolean strict) {
    if (valueClass != UInt.class && valueClass != SInt.class) {
      return new IntReader((IntType<?>) NumericType.of(valueClass), strict);
    } else if (bits < 1 || bits > IntType.MAX_BITS) {
      throw new IllegalArgumentException(
          "JSON does not hold the width of a "
              + valueClass.getSimpleName()
              + "; mark the property with @Width(bits), from 1 to 65,536, or use a class of fixed width");
    }
    return new IntReader(valueClass == UInt.class ? UInt.type(bits) : SInt.type(bits), strict);
  }

  /** Returns the value of a text, or throws {@link NumberFormatException}. */
  public FixedInt<?> parse(String text) {
    FixedInt<?> value = type.parse(text);
    if (strict && !PLAIN.matcher(Blanks.strip(text)).matches()) {
      throw new NumberFormatException(
          ParseErrors.quote(text)
              + " is not a plain number: strict reading takes no ratio, hex float or suffix");
    }
    return value;
  }
}
