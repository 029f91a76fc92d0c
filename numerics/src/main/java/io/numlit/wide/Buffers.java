package io.numlit.wide;

import io.numlit.wide.internal.SmallType;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Moves values to and from a buffer a limb at a time, with no array in between. */
final class Buffers {
  private Buffers() {}

  /** Returns whether the other methods may be called. Then they cannot fail halfway. */
  static boolean holdsWholeLimbs(ByteBuffer buffer, IntType<?> type) {
    return type.bits() % Long.SIZE == 0 && buffer.remaining() >= type.byteCount();
  }

  static <T extends FixedInt<T>> T read(ByteBuffer buffer, SmallType<T> type) {
    int count = type.limbCount();
    T value =
        type.wrappingLimbs(
            buffer.getLong(offset(buffer, count, 0)),
            count > 1 ? buffer.getLong(offset(buffer, count, 1)) : 0,
            count > 2 ? buffer.getLong(offset(buffer, count, 2)) : 0,
            count > 3 ? buffer.getLong(offset(buffer, count, 3)) : 0);
    moveTo(buffer, buffer.position() + Long.BYTES * count);
    return value;
  }

  static void write(ByteBuffer buffer, FixedInt<?> value) {
    int count = value.type().limbCount();
    for (int i = 0; i < count; i++) {
      buffer.putLong(offset(buffer, count, i), value.limb(i));
    }
    moveTo(buffer, buffer.position() + Long.BYTES * count);
  }

  /** Takes a Buffer, since Android lacks ByteBuffer's own form of the method. */
  static void moveTo(Buffer buffer, int position) {
    buffer.position(position);
  }

  private static int offset(ByteBuffer buffer, int count, int index) {
    return buffer.position()
        + Long.BYTES * (buffer.order() == ByteOrder.BIG_ENDIAN ? count - 1 - index : index);
  }
}
