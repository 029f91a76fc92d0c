package io.numlit.wide;

import static io.numlit.text.ParseErrors.malformed;
import static io.numlit.wide.kernel.Decimal.SIXTEEN_DIGITS;

import io.numlit.text.Blanks;
import io.numlit.text.ParseErrors;
import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.Decimal;
import io.numlit.wide.kernel.Digits;
import io.numlit.wide.kernel.Hex;
import io.numlit.wide.kernel.Word;
import java.nio.charset.StandardCharsets;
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
    // A character past Latin-1 becomes a question mark, which is no digit.
    byte[] text = source.toString().getBytes(StandardCharsets.ISO_8859_1);
    boolean minus = text[0] == '-';
    int start = minus ? 1 : 0;
    return start == text.length ? null : valueOrNull(type, text, start, minus, radix);
  }

  private static <T extends FixedInt<T>> @Nullable T valueOrNull(
      IntType<T> type, byte[] text, int start, boolean minus, int radix) {
    if (radix == 16 && text.length - start <= Hex.LIMB_DIGITS * type.limbCount()) {
      return Hex.isDigits(text, start) ? hexOrNull(type, text, start, minus) : null;
    } else if (radix == 10 && type instanceof SmallType<T> small) {
      return smallDecimalOrNull(small, text, start, minus);
    }
    long[] magnitude = new long[type.limbCount()];
    boolean read =
        radix == 10
            ? Decimal.parse(text, start, magnitude)
            : Digits.parse(text, start, radix, magnitude);
    return read ? type.withSignOrNull(minus, magnitude) : null;
  }

  private static <T extends FixedInt<T>> @Nullable T smallDecimalOrNull(
      SmallType<T> type, byte[] text, int start, boolean minus) {
    int position = start + (text.length - start) % 16;
    long l0 = Decimal.head(text, start, position);
    long l1 = 0;
    long l2 = 0;
    long l3 = 0;
    long faults = l0 >> 63;
    for (; position < text.length && faults == 0; position += 16) {
      long chunk = Decimal.sixteenDigits(text, position);
      long carry0 = Word.high(l0, SIXTEEN_DIGITS, chunk);
      long carry1 = Word.high(l1, SIXTEEN_DIGITS, carry0);
      long carry2 = Word.high(l2, SIXTEEN_DIGITS, carry1);
      faults = chunk >> 63 | Word.high(l3, SIXTEEN_DIGITS, carry2);
      l0 = l0 * SIXTEEN_DIGITS + chunk;
      l1 = l1 * SIXTEEN_DIGITS + carry0;
      l2 = l2 * SIXTEEN_DIGITS + carry1;
      l3 = l3 * SIXTEEN_DIGITS + carry2;
    }
    return faults == 0 ? type.withSignOrNull(minus, l0, l1, l2, l3) : null;
  }

  private static <T extends FixedInt<T>> @Nullable T hexOrNull(
      IntType<T> type, byte[] text, int start, boolean minus) {
    if (type instanceof SmallType<T> small) {
      return small.withSignOrNull(
          minus,
          Hex.limb(text, start, 0),
          Hex.limb(text, start, 1),
          Hex.limb(text, start, 2),
          Hex.limb(text, start, 3));
    }
    long[] magnitude = new long[type.limbCount()];
    for (int i = 0; i < magnitude.length; i++) {
      magnitude[i] = Hex.limb(text, start, i);
    }
    return type.withSignOrNull(minus, magnitude);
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
    T value = valueOrNull(type, digits(whole, first, text.length(), radix), 0, negative, radix);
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

  private static byte[] digits(String text, int first, int end, int radix) {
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
    return digits.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
