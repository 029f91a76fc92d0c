package io.numlit.wide.kernel;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The fast paths of {@link Digits} for radix 16. They work on eight digits in one word. */
public final class Hex {
  private static final int LIMB_DIGITS = 16;
  private static final long EACH_BYTE = 0x0101010101010101L;

  private Hex() {}

  /** Returns the lower-case digits of a magnitude, with zeros in front up to the least length. */
  public static String print(long[] magnitude, int leastLength) {
    byte[] text = new byte[LIMB_DIGITS * magnitude.length];
    ByteBuffer words = ByteBuffer.wrap(text);
    for (int i = 0; i < magnitude.length; i++) {
      long limb = magnitude[magnitude.length - 1 - i];
      words.putLong(LIMB_DIGITS * i, eightDigits(limb >>> 32));
      words.putLong(LIMB_DIGITS * i + 8, eightDigits(limb & 0xffffffffL));
    }
    int length = Math.max((Limbs.bitLength(magnitude, 0) + 3) / 4, leastLength);
    return new String(text, text.length - length, length, StandardCharsets.ISO_8859_1);
  }

  /** Spreads 32 bits over eight bytes. Adding 6 carries out of just those that need a letter. */
  private static long eightDigits(long value) {
    long fours = (value | value << 16) & 0x0000ffff0000ffffL;
    long twos = (fours | fours << 8) & 0x00ff00ff00ff00ffL;
    long ones = (twos | twos << 4) & (0x0f * EACH_BYTE);
    long letters = (ones + 6 * EACH_BYTE) >>> 4 & EACH_BYTE;
    return ones + '0' * EACH_BYTE + letters * ('a' - '0' - 10);
  }

  /**
   * Reads {@code text} from {@code start} on into {@code magnitude}, which must be zero. Returns
   * false unless it is all digits, and no more of them than the limbs have room for.
   */
  public static boolean parse(String text, int start, long[] magnitude) {
    if (text.length() == start || text.length() - start > LIMB_DIGITS * magnitude.length) {
      return false;
    }
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer words = ByteBuffer.wrap(bytes);
    long faults = 0;
    int end = bytes.length;
    int index = 0;
    for (; end - LIMB_DIGITS >= start; end -= LIMB_DIGITS) {
      long first = words.getLong(end - LIMB_DIGITS);
      long second = words.getLong(end - 8);
      faults |= faultsIn(first) | faultsIn(second);
      magnitude[index++] = valueOfEight(first) << 32 | valueOfEight(second);
    }
    if (end > start) {
      long head = 0;
      for (int i = start; i < end; i++) {
        int digit = Digits.valueOf(bytes[i]);
        faults |= digit >>> 4;
        head = head << 4 | digit;
      }
      magnitude[index] = head;
    }
    return faults == 0;
  }

  /** Returns 0 only if every byte is a digit. A byte past ASCII is a fault, whatever it carries. */
  private static long faultsIn(long bytes) {
    long digits = within(bytes, '0', '9') | within(bytes | (0x20 * EACH_BYTE), 'a', 'f');
    return (bytes | ~digits) & (EACH_BYTE << 7);
  }

  /** Sets the top bit of each ASCII byte that lies in a range, and clears it in the others. */
  private static long within(long bytes, char first, char last) {
    return (bytes + (0x80 - first) * EACH_BYTE) & ~(bytes + (0x7f - last) * EACH_BYTE);
  }

  /** A letter has bit 6 set, and its low four bits count from 1 where its value counts from 10. */
  private static long valueOfEight(long bytes) {
    long ones = (bytes & (0x0f * EACH_BYTE)) + (bytes >>> 6 & EACH_BYTE) * 9;
    long twos = (ones | ones >>> 4) & 0x00ff00ff00ff00ffL;
    long fours = (twos | twos >>> 8) & 0x0000ffff0000ffffL;
    return (fours | fours >>> 16) & 0xffffffffL;
  }
}
