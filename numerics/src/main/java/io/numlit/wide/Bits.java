package io.numlit.wide;

import io.numlit.wide.kernel.Limbs;
import java.nio.ByteOrder;
import java.util.Objects;

/** Operations on the bit pattern, within the width. */
final class Bits {
  private Bits() {}

  /** Returns a shift count as an int. All counts past the width act alike. */
  static <T extends FixedInt<T>> int count(IntType<T> type, T count) {
    if (type.require(count).isNegative()) {
      throw new ArithmeticException("negative shift count: " + Refusals.describe(count));
    }
    return count.bitLength() < Integer.SIZE ? (int) count.limb(0) : Integer.MAX_VALUE;
  }

  /** Shifts right, filling with ones or zeros whatever the sign. */
  static <T extends FixedInt<T>> T shiftRight(T a, int count, boolean ones) {
    T shifted = a.shiftRight(count);
    if (ones == a.isNegative()) {
      return shifted;
    }
    int kept = Math.max(a.type().bits() - count, 0);
    return shifted.xor(a.type().wrapping(-1).shiftLeft(kept));
  }

  static <T extends FixedInt<T>> T signExtend(T a, int bits) {
    if (bits < 1) {
      throw new IllegalArgumentException("a signed number has at least 1 bit, not " + bits);
    }
    int above = Math.max(a.type().bits() - bits, 0);
    return a.shiftLeft(above).signedShiftRight(above);
  }

  static <T extends FixedInt<T>> T rotateLeft(T a, long distance) {
    int bits = a.type().bits();
    int count = Math.floorMod(distance, bits);
    return a.shiftLeft(count).or(a.unsignedShiftRight(bits - count));
  }

  static <T extends FixedInt<T>> T reverse(T a, boolean wholeBytes) {
    IntType<T> type = a.type();
    if (wholeBytes && type.bits() % Byte.SIZE != 0) {
      throw new ArithmeticException(type + " is not a whole number of bytes");
    }
    long[] limbs = new long[type.limbCount()];
    for (int i = 0; i < limbs.length; i++) {
      limbs[limbs.length - 1 - i] =
          wholeBytes ? Long.reverseBytes(a.limb(i)) : Long.reverse(a.limb(i));
    }
    return type.create(Limbs.shiftRight(limbs, -type.bits() & 63, 0, limbs));
  }

  static <T extends FixedInt<T>> T mask(IntType<T> type, int index) {
    return type.powerOfTwo(Objects.checkIndex(index, type.bits()));
  }

  static int bitCount(FixedInt<?> a) {
    int count = a.isNegative() ? -(-a.type().bits() & 63) : 0;
    for (int i = a.type().limbCount() - 1; i >= 0; i--) {
      count += Long.bitCount(a.limb(i));
    }
    return count;
  }

  static int bitLength(FixedInt<?> a) {
    long fill = a.isNegative() ? -1 : 0;
    int top = a.type().limbCount() - 1;
    while (top > 0 && a.limb(top) == fill) {
      top--;
    }
    return 64 * top + 64 - Long.numberOfLeadingZeros(a.limb(top) ^ fill);
  }

  /** Counts the low bits that equal {@code fill}, 0 or -1. */
  static int trailing(FixedInt<?> a, long fill) {
    int last = a.type().limbCount() - 1;
    int low = 0;
    while (low < last && a.limb(low) == fill) {
      low++;
    }
    return Math.min(64 * low + Long.numberOfTrailingZeros(a.limb(low) ^ fill), a.type().bits());
  }

  static <T extends FixedInt<T>> T withByte(T a, int index, int value) {
    if (value < Byte.MIN_VALUE || value > 0xff) {
      throw new IllegalArgumentException(value + " is not a byte (-128..255)");
    }
    byte[] bytes = a.toBytes(ByteOrder.LITTLE_ENDIAN);
    bytes[Objects.checkIndex(index, bytes.length)] = (byte) value;
    return a.type().fromBytes(bytes, ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the bits within the width as a magnitude. */
  static long[] pattern(FixedInt<?> a) {
    long[] limbs = a.toLimbs();
    limbs[limbs.length - 1] &= -1L >>> -a.type().bits();
    return limbs;
  }
}
