package io.numlit.wide.kernel;

import java.nio.ByteBuffer;

/** The fast paths of {@link Digits} for radix 10. */
public final class Decimal {
  private static final int CHUNK_DIGITS = 19;
  private static final long CHUNK_BASE = 0x8ac7230489e80000L; // 10^19, whose top bit is set
  private static final long CHUNK_RECIPROCAL = 0xd83c94fb6d2ac34aL;
  private static final long EIGHT_DIGITS = 100_000_000;
  private static final long EIGHT_ZEROS = 0x3030303030303030L;

  /** 10^16, the base of {@link #sixteenDigits}. */
  public static final long SIXTEEN_DIGITS = EIGHT_DIGITS * EIGHT_DIGITS;

  private Decimal() {}

  /** Returns the digits of {@code magnitude}, which is destroyed, after any sign. */
  public static String print(boolean negative, long[] magnitude) {
    int length = Limbs.length(magnitude);
    byte[] text = new byte[(length + length / 64 + 1) * CHUNK_DIGITS + 8];
    int start = text.length;
    while (length > 1) {
      long rest = 0;
      for (int i = length - 1; i >= 0; i--) {
        long digit = divide(rest, magnitude[i]);
        rest = magnitude[i] - digit * CHUNK_BASE;
        magnitude[i] = digit;
      }
      printLimb(rest, text, start);
      start -= CHUNK_DIGITS;
      length -= magnitude[length - 1] == 0 ? 1 : 0;
    }
    printLimb(magnitude[0], text, start);
    return Digits.trimmed(negative, text, start - 20);
  }

  /** Returns the digits of a magnitude of four limbs, after any sign. */
  public static String print(boolean negative, long l0, long l1, long l2, long l3) {
    byte[] text = new byte[((l2 | l3) == 0 ? 2 : 4) * CHUNK_DIGITS + 24];
    int start = text.length;
    for (; (l1 | l2 | l3) != 0; start -= CHUNK_DIGITS) {
      long q3 = 1 - Word.borrow(l3, CHUNK_BASE);
      long q2 = (l2 | l3) == 0 ? 0 : divide(l3 - q3 * CHUNK_BASE, l2);
      long q1 = divide(l2 - q2 * CHUNK_BASE, l1);
      long q0 = divide(l1 - q1 * CHUNK_BASE, l0);
      printLimb(l0 - q0 * CHUNK_BASE, text, start);
      l0 = q0;
      l1 = q1;
      l2 = q2;
      l3 = q3;
    }
    printLimb(l0, text, start);
    return Digits.trimmed(negative, text, start - 20);
  }

  private static long divide(long rest, long limb) {
    return Reciprocal.divide(rest, limb, CHUNK_BASE, CHUNK_RECIPROCAL);
  }

  /** Writes 24 digits that end at {@code end}. */
  private static void printLimb(long limb, byte[] text, int end) {
    long upper = (limb >>> 8) / (EIGHT_DIGITS >>> 8);
    long top = upper / EIGHT_DIGITS;
    ByteBuffer.wrap(text)
        .putLong(end - 24, eightDigits(top))
        .putLong(end - 16, eightDigits(upper - top * EIGHT_DIGITS))
        .putLong(end - 8, eightDigits(limb - upper * EIGHT_DIGITS));
  }

  /**
   * Returns the eight ASCII digits of a value below 10^8, one in each byte. The word is split into
   * two groups of four digits, then four of two, then eight of one. Each step divides all its
   * groups at once, by multiplying with a reciprocal of 10,000, 100 or 10.
   */
  private static long eightDigits(long value) {
    assert value >= 0 && value < EIGHT_DIGITS;
    long fours = value + ((value * 109_951_163) >>> 40) * ((1L << 32) - 10_000);
    long twos = fours + (((fours * 5243) >>> 19) & 0x0000007f0000007fL) * ((1 << 16) - 100);
    long ones = twos + (((twos * 103) >>> 10) & 0x000f000f000f000fL) * ((1 << 8) - 10);
    return ones + EIGHT_ZEROS;
  }

  /**
   * Reads {@code text} from {@code start} on into {@code magnitude}, which must be zero. Returns
   * false unless it is all digits and fits.
   */
  public static boolean parse(byte[] text, int start, long[] magnitude) {
    assert Limbs.length(magnitude) == 0;
    int position = start + (text.length - start) % 16;
    magnitude[0] = head(text, start, position);
    if (magnitude[0] < 0) {
      return false;
    }
    for (int length = 1; position < text.length; position += 16) {
      long chunk = sixteenDigits(text, position);
      if (chunk < 0) {
        return false;
      }
      long carry = Products.scale(magnitude, length, SIXTEEN_DIGITS, chunk);
      if (carry != 0) {
        if (length == magnitude.length) {
          return false;
        }
        magnitude[length++] = carry;
      }
    }
    return true;
  }

  /** Returns the value of fewer than 16 digits, or -1 if one is no digit. */
  public static long head(byte[] text, int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** Returns the value of 16 digits, or -1 if one is no digit. */
  public static long sixteenDigits(byte[] text, int start) {
    ByteBuffer words = ByteBuffer.wrap(text);
    long first = words.getLong(start) ^ EIGHT_ZEROS;
    long second = words.getLong(start + 8) ^ EIGHT_ZEROS;
    return (bytesAboveNine(first) | bytesAboveNine(second)) != 0
        ? -1
        : valueOfEight(first) * EIGHT_DIGITS + valueOfEight(second);
  }

  /** Returns 0 only if every byte is 0 to 9. */
  private static long bytesAboveNine(long bytes) {
    return (bytes | (bytes + 0x0606060606060606L)) & 0xf0f0f0f0f0f0f0f0L;
  }

  /**
   * Returns the number whose decimal digits are these eight bytes, joining neighbors three times.
   */
  private static long valueOfEight(long ones) {
    long twos = ones - ((ones >>> 8) & 0x00ff00ff00ff00ffL) * ((1 << 8) - 10);
    long fours = twos - ((twos >>> 16) & 0x0000ffff0000ffffL) * ((1 << 16) - 100);
    return fours - (fours >>> 32) * ((1L << 32) - 10_000);
  }
}
