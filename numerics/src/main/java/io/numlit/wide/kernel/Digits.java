package io.numlit.wide.kernel;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Converts unsigned limbs to and from digits in a radix from 2 to 36. */
public final class Digits {
  private static final byte[] SYMBOLS =
      "0123456789abcdefghijklmnopqrstuvwxyz".getBytes(StandardCharsets.ISO_8859_1);

  /** By byte, its value as a digit, or a value that no radix has. */
  private static final byte[] VALUES = new byte[256];

  /** By radix, its greatest power up to 2^58. Below that, one product divides exactly by it. */
  private static final long[] CHUNK_BASES = new long[Character.MAX_RADIX + 1];

  private static final int[] CHUNK_DIGITS = new int[Character.MAX_RADIX + 1];

  static {
    Arrays.fill(VALUES, Byte.MAX_VALUE);
    for (byte digit = 0; digit < SYMBOLS.length; digit++) {
      VALUES[SYMBOLS[digit]] = digit;
      VALUES[Character.toUpperCase(SYMBOLS[digit])] = digit;
    }
    for (int radix = Character.MIN_RADIX; radix <= Character.MAX_RADIX; radix++) {
      for (CHUNK_BASES[radix] = 1;
          CHUNK_BASES[radix] <= (1L << 58) / radix;
          CHUNK_DIGITS[radix]++) {
        CHUNK_BASES[radix] *= radix;
      }
    }
  }

  private Digits() {}

  static int valueOf(byte symbol) {
    return VALUES[symbol & 0xff];
  }

  /** Returns the lower-case digits of {@code magnitude}, which is destroyed, after any sign. */
  public static String print(boolean negative, long[] magnitude, int radix) {
    assert radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
    int perChunk = CHUNK_DIGITS[radix];
    long chunkBase = CHUNK_BASES[radix];
    long inverse = Long.divideUnsigned(-1, radix) + 1;
    int shift = Long.numberOfLeadingZeros(chunkBase);
    long reciprocal = Reciprocal.of(chunkBase << shift);
    int length = Limbs.length(magnitude);
    byte[] text = new byte[(64 * length / (63 - shift) + 1) * perChunk + 1];
    int start = text.length;
    do {
      long chunk = divide(magnitude, length, chunkBase << shift, shift, reciprocal);
      length = Limbs.length(magnitude);
      int end = start - (length > 0 ? perChunk : 1);
      while (start > end || chunk != 0) {
        long higher = Word.high(chunk, inverse);
        text[--start] = SYMBOLS[(int) (chunk - higher * radix)];
        chunk = higher;
      }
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
   * Reads {@code text} from {@code start} on into {@code magnitude}, which must be zero. Returns
   * false as soon as a character is no digit or the value does not fit, and if there is no digit.
   */
  public static boolean parse(byte[] text, int start, int radix, long[] magnitude) {
    assert Limbs.length(magnitude) == 0;
    int perChunk = CHUNK_DIGITS[radix];
    int length = 0;
    int position = start;
    // Only the first chunk may be short, and there is nothing to scale before it.
    for (int end = start + (text.length - start) % perChunk; end <= text.length; end += perChunk) {
      long chunk = 0;
      int faults = 0;
      for (int i = position; i < end; i++) {
        int digit = valueOf(text[i]);
        faults |= radix - 1 - digit;
        chunk = chunk * radix + digit;
      }
      if (faults < 0) {
        return false;
      }
      position = end;
      long carry = Products.scale(magnitude, length, CHUNK_BASES[radix], chunk);
      if (carry != 0) {
        if (length == magnitude.length) {
          return false;
        }
        magnitude[length++] = carry;
      }
    }
    return position > start;
  }
}
