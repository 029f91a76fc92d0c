package io.numlit.wide;

import java.util.Collections;
import java.util.FormattableFlags;
import java.util.Formatter;
import java.util.IllegalFormatPrecisionException;
import java.util.Locale;
import java.util.Objects;

/**
 * A way to print integers: sign, prefix and digits, padded to a width. Immutable; each {@code with}
 * method returns a new format, and refuses a bad setting with {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * IntFormat.ofRadix(16).withPrefix("0x").withUpperCase().withGrouping(4, '_').format(x)
 * }</pre>
 */
public final class IntFormat {
  /** Where the number stands within the width. */
  public enum Alignment {
    /** The fill follows the number. */
    LEFT,
    /** The fill precedes the number. The default. */
    RIGHT,
    /** The fill surrounds the number, with any odd one after it. */
    CENTER,
    /** The fill stands between the sign and prefix and the digits, as for zero padding. */
    AFTER_PREFIX
  }

  /** What stands before a number that is not negative. */
  public enum Sign {
    /** Nothing. The default. */
    NEGATIVE_ONLY,
    /** A plus. */
    ALWAYS,
    /** A space. */
    SPACE
  }

  private static final int MAX_WIDTH = 1_000_000;

  private record Numerals(int radix, boolean upperCase, int groupSize, char separator) {
    String of(String lowerCase) {
      String digits = upperCase ? lowerCase.toUpperCase(Locale.ROOT) : lowerCase;
      StringBuilder grouped = new StringBuilder();
      for (int i = 0; i < digits.length(); i++) {
        if (i > 0 && (digits.length() - i) % groupSize == 0) {
          grouped.append(separator);
        }
        grouped.append(digits.charAt(i));
      }
      return grouped.toString();
    }
  }

  private record Padding(int width, Alignment alignment, int fill) {
    String around(String head, String digits) {
      String bare = head + digits;
      int missing = Math.max(width - bare.codePointCount(0, bare.length()), 0);
      return switch (alignment) {
        case LEFT -> bare + repeat(missing);
        case RIGHT -> repeat(missing) + bare;
        case CENTER -> repeat(missing / 2) + bare + repeat(missing - missing / 2);
        case AFTER_PREFIX -> head + repeat(missing) + digits;
      };
    }

    private String repeat(int count) {
      return String.join("", Collections.nCopies(count, new String(Character.toChars(fill))));
    }
  }

  private final Sign sign;
  private final String prefix;
  private final Numerals numerals;
  private final Padding padding;

  private IntFormat(Sign sign, String prefix, Numerals numerals, Padding padding) {
    this.sign = sign;
    this.prefix = prefix;
    this.numerals = numerals;
    this.padding = padding;
  }

  /** Returns plain decimal. */
  public static IntFormat decimal() {
    return ofRadix(10);
  }

  /** Returns plain lower-case digits in a radix from 2 to 36. */
  public static IntFormat ofRadix(int radix) {
    Numerals numerals = new Numerals(checkRadix(radix), false, Integer.MAX_VALUE, '_');
    return new IntFormat(Sign.NEGATIVE_ONLY, "", numerals, new Padding(0, Alignment.RIGHT, ' '));
  }

  static int checkRadix(int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw new IllegalArgumentException("a radix is 2 to 36, not " + radix);
    }
    return radix;
  }

  /** Sets the text between the sign and the digits, such as {@code 0x}. */
  public IntFormat withPrefix(String prefix) {
    return new IntFormat(sign, Objects.requireNonNull(prefix), numerals, padding);
  }

  /** Sets what stands before a number that is not negative. */
  public IntFormat withSign(Sign sign) {
    return new IntFormat(Objects.requireNonNull(sign), prefix, numerals, padding);
  }

  /** Prints digits above 9 in upper case. The prefix stays as given. */
  public IntFormat withUpperCase() {
    return with(new Numerals(numerals.radix, true, numerals.groupSize, numerals.separator));
  }

  /** Separates groups of {@code size} digits, counted from the right. The fill is not grouped. */
  public IntFormat withGrouping(int size, char separator) {
    if (size < 1) {
      throw new IllegalArgumentException("a group has at least one digit, not " + size);
    }
    return with(new Numerals(numerals.radix, numerals.upperCase, size, separator));
  }

  /** Sets the least length in code points, at most 1,000,000. A longer number is never cut. */
  public IntFormat withWidth(int width) {
    if (width < 0 || width > MAX_WIDTH) {
      throw new IllegalArgumentException("a width is 0 to 1,000,000, not " + width);
    }
    return with(new Padding(width, padding.alignment, padding.fill));
  }

  /** Sets where the number stands within the width. */
  public IntFormat withAlignment(Alignment alignment) {
    return with(new Padding(padding.width, Objects.requireNonNull(alignment), padding.fill));
  }

  /** Sets the character or code point that pads to the width. The default is a space. */
  public IntFormat withFill(int codePoint) {
    if (!Character.isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException(codePoint + " is not a Unicode code point");
    }
    return with(new Padding(padding.width, padding.alignment, codePoint));
  }

  private IntFormat with(Numerals changed) {
    return new IntFormat(sign, prefix, changed, padding);
  }

  private IntFormat with(Padding changed) {
    return new IntFormat(sign, prefix, numerals, changed);
  }

  /**
   * Prints a value. A negative one has a minus in every radix; print {@code asUnsigned()} for its
   * bits.
   */
  public String format(FixedInt<?> value) {
    String text = value.toString(numerals.radix);
    if (value.isNegative()) {
      return padding.around("-" + prefix, numerals.of(text.substring(1)));
    }
    String plus = sign == Sign.ALWAYS ? "+" : sign == Sign.SPACE ? " " : "";
    return padding.around(plus + prefix, numerals.of(text));
  }

  static void formatTo(FixedInt<?> value, Formatter out, int flags, int width, int precision) {
    if (precision >= 0) {
      throw new IllegalFormatPrecisionException(precision);
    }
    if (flags == 0 && width <= 0 && out.out() instanceof StringBuilder plain) {
      plain.append(value.toString());
      return;
    }
    boolean hex = (flags & FormattableFlags.ALTERNATE) != 0;
    boolean left = (flags & FormattableFlags.LEFT_JUSTIFY) != 0;
    String text =
        (hex ? ofRadix(16).withPrefix("0x") : decimal())
            .withWidth(Math.max(width, 0))
            .withAlignment(left ? Alignment.LEFT : Alignment.RIGHT)
            .format(value);
    boolean upperCase = (flags & FormattableFlags.UPPERCASE) != 0;
    out.format(upperCase ? "%S" : "%s", text);
  }
}
