package io.numlit.wide;

import io.numlit.text.ParseErrors;

/** Integers as Ethereum's JSON-RPC writes them: {@code 0x}, then hex digits. */
public final class HexQuantity {
  private static final String PREFIX = "0x";

  private HexQuantity() {}

  /**
   * Returns lower-case digits without leading zeros: {@code 0x0}, {@code 0x400}.
   *
   * @throws IllegalArgumentException if the value is negative
   */
  public static String encode(FixedInt<?> value) {
    Encodings.checkNotNegative(value, "a hex quantity");
    return PREFIX.concat(value.toHexString());
  }

  /**
   * Reads the prefix and at least one digit, in either case. Leading zeros are accepted; a sign,
   * underscores and white space are not.
   *
   * @throws NumberFormatException if the text is anything else, or too large for the type
   */
  public static <T extends FixedInt<T>> T decode(CharSequence text, IntType<T> type) {
    IntParser.checkLength(text);
    String whole = text.toString();
    if (!whole.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
      int index = whole.startsWith("0") ? 1 : 0;
      throw ParseErrors.malformed(
          whole, ParseErrors.expected("the prefix 0x", whole, index), index);
    }
    for (int i = PREFIX.length(); i < whole.length() || i == PREFIX.length(); i++) {
      if (i == whole.length()
          || whole.charAt(i) > 'f'
          || Character.digit(whole.charAt(i), 16) < 0) {
        throw ParseErrors.malformed(whole, ParseErrors.expected("a hex digit", whole, i), i);
      }
    }
    return type.parse(whole.substring(PREFIX.length()), 16);
  }
}
