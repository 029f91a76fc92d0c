package io.numlit.wide.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** Converts limbs to and from bytes, eight at a time. */
public final class LimbBytes {
  private LimbBytes() {}

  /** Returns the lowest {@code count} bytes. */
  public static byte[] toBytes(long[] limbs, int count, ByteOrder order) {
    boolean bigEndian = isBigEndian(order);
    byte[] bytes = new byte[count];
    for (int i = 0; Long.BYTES * i < count; i++) {
      put(bytes, i, limbs[i], bigEndian);
    }
    return bytes;
  }

  /** Stores as much of a limb as the bytes have room for. */
  public static void put(byte[] bytes, int index, long limb, boolean bigEndian) {
    int start = Long.BYTES * index;
    if (start + Long.BYTES > bytes.length) {
      putPart(bytes, start, limb, bigEndian);
    } else if (bigEndian) {
      ByteBuffer.wrap(bytes).putLong(bytes.length - Long.BYTES - start, limb);
    } else {
      ByteBuffer.wrap(bytes).putLong(start, Long.reverseBytes(limb));
    }
  }

  private static void putPart(byte[] bytes, int start, long limb, boolean bigEndian) {
    for (int i = start; i < bytes.length; i++) {
      bytes[bigEndian ? bytes.length - 1 - i : i] = (byte) (limb >>> (8 * i));
    }
  }

  /** Returns enough limbs for all the bytes, extended with zeros or, if signed, the top bit. */
  public static long[] toLimbs(byte[] bytes, ByteOrder order, boolean signed) {
    boolean bigEndian = isBigEndian(order);
    long fill = signed ? sign(bytes, bigEndian) : 0;
    long[] limbs = new long[(bytes.length >>> 3) + 1];
    for (int i = 0; i < limbs.length; i++) {
      limbs[i] = get(bytes, i, bigEndian, fill);
    }
    return limbs;
  }

  /** Returns -1 if the top bit is set, else 0. */
  public static long sign(byte[] bytes, boolean bigEndian) {
    return bytes.length == 0 ? 0 : bytes[bigEndian ? 0 : bytes.length - 1] >> 7;
  }

  /** Returns a limb. Past the bytes, its bits are those of {@code fill}. */
  public static long get(byte[] bytes, int index, boolean bigEndian, long fill) {
    int start = Long.BYTES * index;
    if (start > bytes.length - Long.BYTES) {
      return start >= bytes.length ? fill : getPart(bytes, start, bigEndian, fill);
    }
    return bigEndian
        ? ByteBuffer.wrap(bytes).getLong(bytes.length - Long.BYTES - start)
        : Long.reverseBytes(ByteBuffer.wrap(bytes).getLong(start));
  }

  private static long getPart(byte[] bytes, int start, boolean bigEndian, long fill) {
    long limb = fill;
    for (int i = bytes.length - 1; i >= start; i--) {
      limb = limb << 8 | (bytes[bigEndian ? bytes.length - 1 - i : i] & 0xff);
    }
    return limb;
  }

  /** Refuses null, which would otherwise pass for little-endian. */
  public static boolean isBigEndian(ByteOrder order) {
    return Objects.requireNonNull(order, "order") == ByteOrder.BIG_ENDIAN;
  }
}
