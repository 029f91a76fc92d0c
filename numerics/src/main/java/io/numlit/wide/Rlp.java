package io.numlit.wide;

import static java.nio.ByteOrder.BIG_ENDIAN;

import java.nio.ByteBuffer;

/**
 * Integers in Ethereum's Recursive Length Prefix encoding. Every refusal is an {@link
 * IllegalArgumentException}: a negative value, and input that is truncated, not canonical, or too
 * large for the type.
 */
public final class Rlp {
  private static final String FORMAT = "RLP";
  private static final int STRING = 0x80;
  private static final int LONG_STRING = 0xb7;
  private static final int LIST = 0xc0;
  private static final int MAX_SHORT_LENGTH = LONG_STRING - STRING;

  private Rlp() {}

  /** Returns the canonical encoding. */
  public static byte[] encode(FixedInt<?> value) {
    Encodings.checkNotNegative(value, FORMAT);
    if (!value.isZero() && value.compareTo(STRING) < 0) {
      return new byte[] {(byte) value.intValue()};
    }
    int length = Encodings.byteLength(value);
    int lengthBytes = length <= MAX_SHORT_LENGTH ? 0 : length <= 0xff ? 1 : 2;
    byte[] bytes = Encodings.after(1 + lengthBytes, value, BIG_ENDIAN);
    bytes[0] = (byte) (lengthBytes == 0 ? STRING + length : LONG_STRING + lengthBytes);
    for (int i = 0; i < lengthBytes; i++) {
      bytes[lengthBytes - i] = (byte) (length >>> (8 * i));
    }
    return bytes;
  }

  /** Reads the one number that fills the array. */
  public static <T extends FixedInt<T>> T decode(byte[] bytes, IntType<T> type) {
    return Encodings.whole(bytes, FORMAT, buffer -> decode(buffer, type));
  }

  /** Reads the next number. On failure the position stays. */
  public static <T extends FixedInt<T>> T decode(ByteBuffer buffer, IntType<T> type) {
    int start = buffer.position();
    int prefix = Encodings.byteAt(buffer, start, FORMAT);
    if (prefix < STRING) {
      return Encodings.magnitude(buffer, start, 1, BIG_ENDIAN, type, FORMAT);
    } else if (prefix >= LIST) {
      throw Encodings.malformed(FORMAT, start, "this is a list, not a number");
    } else if (prefix == STRING + 1 && Encodings.byteAt(buffer, start + 1, FORMAT) < STRING) {
      throw Encodings.malformed(
          FORMAT, start, "a prefix before a byte below 0x80 is not canonical");
    }
    int lengthBytes = Math.max(prefix - LONG_STRING, 0);
    long length = lengthBytes == 0 ? prefix - STRING : longLength(buffer, start + 1, lengthBytes);
    return Encodings.magnitude(buffer, start + 1 + lengthBytes, length, BIG_ENDIAN, type, FORMAT);
  }

  private static long longLength(ByteBuffer buffer, int start, int count) {
    long length = 0;
    for (int i = 0; i < count; i++) {
      length = length << 8 | Encodings.byteAt(buffer, start + i, FORMAT);
    }
    if (length < 0) {
      throw Encodings.malformed(FORMAT, start, "the length is more than any input has");
    } else if (length <= MAX_SHORT_LENGTH || buffer.get(start) == 0) {
      throw Encodings.malformed(FORMAT, start, "a length that has a shorter form is not canonical");
    }
    return length;
  }
}
