package io.numlit.wide;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.numlit.wide.kernel.LimbBytes;
import java.nio.ByteBuffer;

/**
 * Integers from 0 to 2^536 - 1 in the compact form of Polkadot's SCALE codec. Every refusal is an
 * {@link IllegalArgumentException}: a value outside that range, and input that is truncated, not
 * canonical, or too large for the type.
 */
public final class ScaleCompact {
  private static final String FORMAT = "SCALE compact";
  private static final int MAX_BITS = 536;

  /** The low two bits are the mode. Below this one, the value follows them in 2^mode bytes. */
  private static final int LONG_MODE = 3;

  private static final int MIN_LONG_BYTES = 4;

  private ScaleCompact() {}

  /** Returns the canonical encoding. */
  public static byte[] encode(FixedInt<?> value) {
    Encodings.checkNotNegative(value, FORMAT);
    if (value.bitLength() > MAX_BITS) {
      throw new IllegalArgumentException(
          FORMAT + " holds at most 536 bits, and this value has " + value.bitLength());
    }
    int mode = modeFor(value.bitLength());
    if (mode == LONG_MODE) {
      byte[] bytes = Encodings.after(1, value, LITTLE_ENDIAN);
      bytes[0] = (byte) ((bytes.length - 1 - MIN_LONG_BYTES) << 2 | mode);
      return bytes;
    }
    long[] word = {value.longValue() << 2 | mode};
    return LimbBytes.toBytes(word, 1 << mode, LITTLE_ENDIAN);
  }

  private static int modeFor(int bitLength) {
    return bitLength <= 6 ? 0 : bitLength <= 14 ? 1 : bitLength <= 30 ? 2 : LONG_MODE;
  }

  /** Reads the one number that fills the array. */
  public static <T extends FixedInt<T>> T decode(byte[] bytes, IntType<T> type) {
    return Encodings.whole(bytes, FORMAT, buffer -> decode(buffer, type));
  }

  /** Reads the next number. On failure the position stays. */
  public static <T extends FixedInt<T>> T decode(ByteBuffer buffer, IntType<T> type) {
    int start = buffer.position();
    int first = Encodings.byteAt(buffer, start, FORMAT);
    int mode = first & 3;
    ByteBuffer ahead = buffer.duplicate();
    T value =
        mode == LONG_MODE
            ? Encodings.magnitude(
                ahead, start + 1, MIN_LONG_BYTES + (first >>> 2), LITTLE_ENDIAN, type, FORMAT)
            : shortForm(ahead, 1 << mode, type);
    if (modeFor(value.bitLength()) != mode) {
      throw Encodings.malformed(FORMAT, start, "a number that has a shorter form is not canonical");
    }
    Buffers.moveTo(buffer, ahead.position());
    return value;
  }

  private static <T extends FixedInt<T>> T shortForm(
      ByteBuffer buffer, int count, IntType<T> type) {
    long word = 0;
    for (int i = 0; i < count; i++) {
      word |= (long) Encodings.byteAt(buffer, buffer.position() + i, FORMAT) << (8 * i);
    }
    Buffers.moveTo(buffer, buffer.position() + count);
    return Encodings.exact(new long[] {word >>> 2}, type);
  }
}
