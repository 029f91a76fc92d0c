package io.numlit.wide;

import static io.numlit.text.ParseErrors.malformed;

import io.numlit.text.Blanks;
import io.numlit.text.ParseErrors;
import io.numlit.wide.kernel.Decimal;
import io.numlit.wide.kernel.Digits;
import io.numlit.wide.kernel.Hex;
import org.jspecify.annotations.Nullable;

/** Reads a sign and digits. */
final class IntParser {
  /** The limit of the literal grammar, which is enough for the widest type in binary. */
  private static final int MAX_LENGTH = 100_000;

  private IntParser() {}

  /** The fast path for plain digits that fit. Returns null for other text, without judging it. */
  static <T extends FixedInt<T>> @Nullable T plain(
      IntType<T> type, CharSequence source, int radix) {
    if (source.length() == 0 || source.length() > MAX_LENGTH) {
      return null;
    }
    String text = source.toString();
    boolean negative = text.charAt(0) == '-';
    int start = negative ? 1 : 0;
    long[] magnitude = new long[type.limbCount()];
    boolean read =
        switch (radix) {
          case 10 -> Decimal.parse(text, start, magnitude);
          case 16 -> Hex.parse(text, start, magnitude);
          default -> Digits.parse(text, start, radix, magnitude);
        };
    return read ? type.withSignOrNull(negative, magnitude) : null;
  }

  static <T extends FixedInt<T>> T parse(IntType<T> type, CharSequence source, int radix) {
    checkRadix(radix);
    T plain = plain(type, source, radix);
    return plain != null ? plain : parseAnyText(type, source, radix);
  }

  private static <T extends FixedInt<T>> T parseAnyText(
      IntType<T> type, CharSequence source, int radix) {
    checkLength(source);
    String whole = source.toString();
    String text = whole.substring(0, Blanks.end(whole));
    int start = Blanks.start(text);
    boolean negative = text.startsWith("-", start);
    int first = negative || text.startsWith("+", start) ? start + 1 : start;
    long[] magnitude = new long[type.limbCount()];
    T value =
        Digits.parse(digits(whole, first, text.length(), radix), 0, radix, magnitude)
            ? type.withSignOrNull(negative, magnitude)
            : null;
    if (value == null) {
      String shown = ParseErrors.abbreviate(text.substring(start));
      throw new NumberFormatException(
          Refusals.outOfRange(radix == 10 ? shown : shown + " in base " + radix, type));
    }
    return value;
  }

  static void checkRadix(int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw new NumberFormatException("a radix is 2 to 36, not " + radix);
    }
  }

  static void checkLength(CharSequence text) {
    if (text.length() > MAX_LENGTH) {
      throw new NumberFormatException(
          "a number has at most 100,000 characters, and this one has " + text.length());
    }
  }

  private static String digits(String text, int first, int end, int radix) {
    if (first == end) {
      throw malformed(text, ParseErrors.expected("a digit", text, first), first);
    }
    StringBuilder digits = new StringBuilder(text.length());
    for (int i = first; i < end; i++) {
      char c = text.charAt(i);
      if (c < 128 && Character.digit(c, radix) >= 0) {
        digits.append(c);
      } else if (c != '_') {
        throw malformed(text, ParseErrors.nameAt(text, i) + " is not a digit in base " + radix, i);
      } else if (i == first || i == end - 1) {
        throw malformed(text, "'_' must stand between digits", i);
      }
    }
    return digits.toString();
  }
}
