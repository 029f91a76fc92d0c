package io.numlit.wide.kernel;

import java.nio.ByteOrder;
import java.util.Objects;

/** Converts limbs to and from bytes. */
public final class LimbBytes {
  private LimbBytes() {}

  /** Returns the lowest {@code count} bytes. */
  public static byte[] toBytes(long[] limbs, int count, ByteOrder order) {
    boolean bigEndian = isBigEndian(order);
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[bigEndian ? count - 1 - i : i] = (byte) (limbs[i >>> 3] >>> (8 * i));
    }
    return bytes;
  }

  /** Returns enough limbs for all the bytes, extended with zeros or, if signed, the top bit. */
  public static long[] toLimbs(byte[] bytes, ByteOrder order, boolean signed) {
    boolean bigEndian = isBigEndian(order);
    int count = bytes.length;
    long[] limbs = new long[(count >>> 3) + 1];
    for (int i = 0; i < count; i++) {
      limbs[i >>> 3] |= (bytes[bigEndian ? count - 1 - i : i] & 0xffL) << (8 * i);
    }
    if (signed && count > 0 && bytes[bigEndian ? 0 : count - 1] < 0) {
      limbs[count >>> 3] |= -1L << (8 * count);
    }
    return limbs;
  }

  private static boolean isBigEndian(ByteOrder order) {
    return Objects.requireNonNull(order, "order") == ByteOrder.BIG_ENDIAN;
  }
}
