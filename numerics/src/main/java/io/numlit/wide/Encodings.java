package io.numlit.wide;

import io.numlit.wide.kernel.LimbBytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Function;

/** What the wire formats share. All of them hold a magnitude, in as few bytes as it needs. */
final class Encodings {
  private Encodings() {}

  static void checkNotNegative(FixedInt<?> value, String format) {
    if (value.isNegative()) {
      throw new IllegalArgumentException(
          format
              + " has no negative numbers, so it cannot hold "
              + Refusals.describe(value)
              + "; encode asUnsigned() for the bits");
    }
  }

  /** Returns the magnitude without leading zeros, after {@code room} empty bytes. */
  static byte[] after(int room, FixedInt<?> value, ByteOrder order) {
    int count = byteLength(value);
    byte[] all = value.toBytes(order);
    byte[] bytes = new byte[room + count];
    System.arraycopy(
        all, order == ByteOrder.BIG_ENDIAN ? all.length - count : 0, bytes, room, count);
    return bytes;
  }

  static int byteLength(FixedInt<?> value) {
    return (value.bitLength() + 7) >>> 3;
  }

  /** Reads one value that must fill the array. */
  static <T> T whole(byte[] bytes, String format, Function<ByteBuffer, T> reader) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    T value = reader.apply(buffer);
    if (buffer.hasRemaining()) {
      throw malformed(
          format,
          buffer.position(),
          "the number has ended, but the input goes on; decode from a ByteBuffer to read several");
    }
    return value;
  }

  /** Returns the byte at an index of the buffer, which must have it. */
  static int byteAt(ByteBuffer buffer, int index, String format) {
    if (index >= buffer.limit()) {
      throw malformed(format, index, "the input ends before the number does");
    }
    return buffer.get(index) & 0xff;
  }

  /**
   * Reads a magnitude of {@code count} bytes, the highest of which must not be zero, and moves past
   * it. Nothing is allocated until the count is known to be true.
   */
  static <T extends FixedInt<T>> T magnitude(
      ByteBuffer buffer, int start, long count, ByteOrder order, IntType<T> type, String format) {
    if (count > buffer.limit() - start) {
      throw malformed(
          format,
          buffer.limit(),
          "the input ends after "
              + (buffer.limit() - start)
              + " of the number's "
              + count
              + " bytes");
    }
    int top = order == ByteOrder.BIG_ENDIAN ? start : start + (int) count - 1;
    if (count > 0 && buffer.get(top) == 0) {
      throw malformed(format, top, "a leading zero byte is not canonical");
    } else if (count > type.byteCount()) {
      throw new IllegalArgumentException(
          Refusals.outOfRange("a number of " + count + " bytes", type));
    }
    byte[] bytes = new byte[(int) count];
    ByteBuffer ahead = buffer.duplicate();
    Buffers.moveTo(ahead, start);
    ahead.get(bytes);
    T value = exact(LimbBytes.toLimbs(bytes, order, false), type);
    Buffers.moveTo(buffer, start + bytes.length);
    return value;
  }

  static <T extends FixedInt<T>> T exact(long[] magnitude, IntType<T> type) {
    if (!type.fits(magnitude, false)) {
      throw new IllegalArgumentException(
          Refusals.outOfRange(Refusals.describe(magnitude, false), type));
    }
    return type.wrap(magnitude, false);
  }

  static IllegalArgumentException malformed(String format, int index, String reason) {
    return new IllegalArgumentException(
        "malformed " + format + " at byte " + index + ": " + reason);
  }
}
