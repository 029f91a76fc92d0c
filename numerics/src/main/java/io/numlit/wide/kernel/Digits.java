package io.numlit.wide.kernel;

import java.nio.charset.StandardCharsets;

/** Converts unsigned limbs to and from digits in a radix from 2 to 36. */
public final class Digits {
  private Digits() {}

  /** Returns the lower-case digits of {@code magnitude}, which is destroyed, after any sign. */
  public static String print(boolean negative, long[] magnitude, int radix) {
    assert radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
    int perChunk = digitsPerLimb(radix);
    long chunkBase = power(radix, perChunk);
    int shift = Long.numberOfLeadingZeros(chunkBase);
    long reciprocal = Reciprocal.of(chunkBase << shift);
    int length = Limbs.length(magnitude);
    byte[] text = new byte[(64 * length / (63 - shift) + 1) * perChunk + 1];
    int start = text.length;
    do {
      long chunk = divide(magnitude, length, chunkBase << shift, shift, reciprocal);
      for (int i = 0; i < perChunk; i++) {
        text[--start] = (byte) Character.forDigit((int) (chunk % radix), radix);
        chunk /= radix;
      }
      length = Limbs.length(magnitude);
    } while (length > 0);
    return trimmed(negative, text, start);
  }

  /** Returns the digits from {@code first} on without leading zeros, after any sign. */
  static String trimmed(boolean negative, byte[] text, int first) {
    int start = first;
    while (start < text.length - 1 && text[start] == '0') {
      start++;
    }
    if (negative) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
  }

  /** Divides in place by {@code normalized >>> shift} and returns the remainder. */
  private static long divide(long[] a, int length, long normalized, int shift, long reciprocal) {
    long rest = 0;
    for (int i = length - 1; i >= 0; i--) {
      long low = a[i] << shift;
      a[i] = Reciprocal.divide(Word.shiftLeft(rest, a[i], shift), low, normalized, reciprocal);
      rest = (low - a[i] * normalized) >>> shift;
    }
    return rest;
  }

  /**
   * Reads {@code digits}, which must all be valid, into {@code magnitude}, which must be zero.
   * Returns false as soon as the value does not fit.
   */
  public static boolean parse(CharSequence digits, int radix, long[] magnitude) {
    assert Limbs.length(magnitude) == 0;
    int perChunk = digitsPerLimb(radix);
    int length = 0;
    for (int start = 0; start < digits.length(); start += perChunk) {
      int end = Math.min(start + perChunk, digits.length());
      long chunk = Long.parseLong(digits, start, end, radix);
      long carry = Products.scale(magnitude, length, power(radix, end - start), chunk);
      if (carry != 0) {
        if (length == magnitude.length) {
          return false;
        }
        magnitude[length++] = carry;
      }
    }
    return true;
  }

  /** How many digits always fit a positive {@code long}. */
  private static int digitsPerLimb(int radix) {
    return 62 / (Integer.SIZE - Integer.numberOfLeadingZeros(radix - 1));
  }

  private static long power(int radix, int exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= radix;
    }
    return power;
  }
}
