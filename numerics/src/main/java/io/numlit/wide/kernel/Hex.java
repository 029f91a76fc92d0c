package io.numlit.wide.kernel;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The fast paths of {@link Digits} for radix 16. They work on eight digits in one word. */
public final class Hex {
  /** How many digits a limb has. */
  public static final int LIMB_DIGITS = 16;

  private static final long EACH_BYTE = 0x0101010101010101L;

  private Hex() {}

  /** Returns the lowest {@code length} digits, in lower case. */
  public static String print(long[] limbs, int length) {
    byte[] text = new byte[LIMB_DIGITS * limbs.length];
    for (int i = 0; i < limbs.length; i++) {
      printLimb(limbs[i], i, text);
    }
    return last(length, text);
  }

  /** Returns the lowest {@code length} digits of four limbs, in lower case. */
  public static String print(long l0, long l1, long l2, long l3, int length) {
    byte[] text = new byte[4 * LIMB_DIGITS];
    printLimb(l0, 0, text);
    printLimb(l1, 1, text);
    if (length > 2 * LIMB_DIGITS) {
      printLimb(l2, 2, text);
      printLimb(l3, 3, text);
    }
    return last(length, text);
  }

  private static void printLimb(long limb, int index, byte[] text) {
    int start = text.length - LIMB_DIGITS * (index + 1);
    ByteBuffer.wrap(text)
        .putLong(start, eightDigits(limb >>> 32))
        .putLong(start + 8, eightDigits(limb & 0xffffffffL));
  }

  private static String last(int length, byte[] text) {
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

  /** Returns whether {@code text} is all digits from {@code start} on. */
  public static boolean isDigits(byte[] text, int start) {
    long faults = 0;
    if (text.length - start < 8) {
      for (int i = start; i < text.length; i++) {
        faults |= Digits.valueOf(text[i]) >>> 4;
      }
      return faults == 0;
    }
    ByteBuffer words = ByteBuffer.wrap(text);
    for (int end = text.length; end > start; end -= 8) {
      faults |= faultsIn(words.getLong(Math.max(end - 8, start)));
    }
    return faults == 0;
  }

  /** Returns a limb of the number that begins at {@code start}, which must be all digits. */
  public static long limb(byte[] text, int start, int index) {
    int end = text.length - LIMB_DIGITS * index;
    if (end - start >= LIMB_DIGITS) {
      ByteBuffer words = ByteBuffer.wrap(text);
      return valueOfEight(words.getLong(end - LIMB_DIGITS)) << 32
          | valueOfEight(words.getLong(end - 8));
    }
    long limb = 0;
    for (int i = start; i < end; i++) {
      limb = limb << 4 | Digits.valueOf(text[i]);
    }
    return limb;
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
