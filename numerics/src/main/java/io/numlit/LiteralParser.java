package io.numlit;

import io.numlit.text.Blanks;
import io.numlit.text.ParseErrors;
import java.math.BigInteger;

/** Reads the grammar that {@link Literal} describes, in one pass. */
final class LiteralParser {
  private static final int MAX_LENGTH = 100_000;

  /** Exponents saturate here, far past where every type has overflowed or underflowed. */
  private static final long HUGE_EXPONENT = 1L << 40;

  private final String whole;

  /** The text without the white space around it. */
  private final String text;

  private final int indent;
  private int position;
  private int radix;
  private boolean endsInHexDigit;

  LiteralParser(CharSequence source) {
    if (source.length() > MAX_LENGTH) {
      throw new NumberFormatException(
          "a literal has at most 100,000 characters, and this one has " + source.length());
    }
    whole = source.toString();
    text = Blanks.strip(whole);
    indent = Blanks.start(whole);
  }

  static String abbreviate(String text) {
    return ParseErrors.abbreviate(text);
  }

  Literal parse() {
    ScaledRatio value = number();
    int numberEnd = position;
    String suffix = position < text.length() ? suffix() : "";
    String argument = at(position) == '[' ? argument() : "";
    if (position < text.length()) {
      throw unexpected();
    }
    return new Literal(text, numberEnd, value, suffix, argument);
  }

  private ScaledRatio number() {
    boolean negative = sign();
    prefix();
    StringBuilder digits = new StringBuilder();
    digits(digits, radix);
    int wholeDigits = digits.length();
    if (wholeDigits > 0 && accept('/')) {
      BigInteger numerator = valueOf(digits, 0, wholeDigits);
      return new ScaledRatio(negative, numerator, denominator(), true, 0);
    }
    if (accept('.')) {
      digits(digits, radix);
    }
    requireDigits(digits);
    long exponent = exponent();
    if (at(position) == '/') {
      throw malformed("both parts of a ratio must be plain whole numbers");
    }
    int perPlace = radix == 10 ? 1 : Integer.numberOfTrailingZeros(radix);
    exponent -= (long) perPlace * (digits.length() - wholeDigits);
    BigInteger value = valueOf(digits, 0, digits.length());
    return new ScaledRatio(negative, value, BigInteger.ONE, radix == 10, exponent);
  }

  private BigInteger denominator() {
    int start = position;
    prefix();
    StringBuilder digits = new StringBuilder();
    digits(digits, radix);
    requireDigits(digits);
    if (at(position) == '.' || isExponent(position)) {
      throw malformed("both parts of a ratio must be plain whole numbers");
    }
    BigInteger value = valueOf(digits, 0, digits.length());
    if (value.signum() == 0) {
      position = start;
      throw malformed("the denominator is zero");
    }
    return value;
  }

  private boolean sign() {
    return !accept('+') && accept('-');
  }

  /** Without a digit after it, the letter starts a suffix, as in {@code 0oz}. */
  private void prefix() {
    radix = 10;
    if (at(position) == '0') {
      int letter = lowerCaseAt(position + 1);
      int first = skipUnderscores(position + 2);
      if (letter == 'x' || ((letter == 'o' || letter == 'b') && isDigit(first, 10))) {
        radix = letter == 'x' ? 16 : letter == 'o' ? 8 : 2;
        position = first;
      }
    }
    endsInHexDigit = radix == 16;
  }

  private void digits(StringBuilder into, int base) {
    while (isDigit(position, base)) {
      into.append(text.charAt(position++));
      int next = skipUnderscores(position);
      if (next > position && (isDigit(next, 10) || (base == 16 && isHexGroup(next)))) {
        position = next;
      }
    }
    if (isDigit(position, 10)) {
      throw malformed(current() + " is not a digit in base " + base);
    }
  }

  /** Tells the digits of {@code 0xff_da} from the suffix of {@code 0xff_days}. */
  private boolean isHexGroup(int start) {
    int end = start;
    while (isDigit(end, 16)) {
      end++;
    }
    return end > start && (!Character.isLetter(at(end)) || isExponent(end));
  }

  private boolean isExponent(int index) {
    boolean signed = at(index + 1) == '+' || at(index + 1) == '-';
    return lowerCaseAt(index) == (radix == 10 ? 'e' : 'p') && (signed || isDigit(index + 1, 10));
  }

  private long exponent() {
    if (!isExponent(position)) {
      return 0;
    }
    position++;
    endsInHexDigit = false;
    boolean negative = sign();
    StringBuilder digits = new StringBuilder();
    digits(digits, 10);
    requireDigits(digits);
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = Math.min(value * 10 + (digits.charAt(i) - '0'), HUGE_EXPONENT);
    }
    return negative ? -value : value;
  }

  private String suffix() {
    boolean separated = accept('_') || accept(' ');
    if (position == text.length()) {
      throw malformed("'_' must stand between digits or before a suffix");
    }
    if (!isSuffixStart(at(position))) {
      if (at(position - 1) == ' ' && at(position) < 128) {
        // In "1 000" the mistake is the space, and not the digit after it.
        position--;
      }
      throw unexpected();
    }
    if (endsInHexDigit && !separated) {
      throw malformed(
          current() + " is not a hex digit, and a suffix here needs '_' or a space before it");
    }
    int start = position;
    while (isSuffixStart(at(position)) || isSuffixPart(at(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private static boolean isSuffixStart(char c) {
    int type = Character.getType(c);
    return Character.isLetter(c)
        || type == Character.CURRENCY_SYMBOL
        || type == Character.OTHER_SYMBOL
        || c == '%'
        || c == '‰';
  }

  private static boolean isSuffixPart(char c) {
    return "0123456789_/^·²³".indexOf(c) >= 0;
  }

  private String argument() {
    int start = position + 1;
    position = text.length();
    if (at(position - 1) != ']') {
      throw malformed("the suffix's argument must end with ']'");
    }
    if (start == position - 1) {
      position = start;
      throw malformed("the suffix's argument is empty");
    }
    return text.substring(start, position - 1);
  }

  /** Halves long runs, because BigInteger's own parser takes quadratic time. */
  private BigInteger valueOf(StringBuilder digits, int start, int end) {
    if (end - start <= 15) {
      return BigInteger.valueOf(Long.parseLong(digits.substring(start, end), radix));
    }
    if (end - start <= 2_000) {
      return new BigInteger(digits.substring(start, end), radix);
    }
    int middle = (start + end) >>> 1;
    BigInteger weight = BigInteger.valueOf(radix).pow(end - middle);
    return valueOf(digits, start, middle).multiply(weight).add(valueOf(digits, middle, end));
  }

  private void requireDigits(StringBuilder digits) {
    if (digits.length() == 0) {
      throw malformed(ParseErrors.expected("a digit", whole, indent + position));
    }
  }

  private int skipUnderscores(int start) {
    int end = start;
    while (at(end) == '_') {
      end++;
    }
    return end;
  }

  private boolean isDigit(int index, int base) {
    return at(index) < 128 && Character.digit(at(index), base) >= 0;
  }

  private boolean accept(char expected) {
    boolean found = at(position) == expected;
    if (found) {
      position++;
    }
    return found;
  }

  private int lowerCaseAt(int index) {
    return at(index) | 0x20;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private NumberFormatException unexpected() {
    return malformed(current() + " is not expected");
  }

  private String current() {
    return ParseErrors.nameAt(text, position);
  }

  private NumberFormatException malformed(String reason) {
    return ParseErrors.malformed(whole, reason, indent + position);
  }
}
