package io.numlit.wide;

import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.Limbs;
import io.numlit.wide.kernel.Word;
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
    int count = (int) Math.floorMod(distance, (long) bits);
    return a.shiftLeft(count).or(a.unsignedShiftRight(bits - count));
  }

  static <T extends FixedInt<T>> T reverse(T a, boolean wholeBytes) {
    IntType<T> type = a.type();
    if (wholeBytes && type.bits() % Byte.SIZE != 0) {
      throw new ArithmeticException(type + " is not a whole number of bytes");
    }
    if (type instanceof SmallType<T>) {
      return ((SmallType<U256>) U256.TYPE)
          .wrappingLimbs(
              reverse(a.limb(3), wholeBytes),
              reverse(a.limb(2), wholeBytes),
              reverse(a.limb(1), wholeBytes),
              reverse(a.limb(0), wholeBytes))
          .shiftRight(U256.BITS - type.bits())
          .wrapTo(type);
    }
    long[] limbs = new long[type.limbCount()];
    for (int i = 0; i < limbs.length; i++) {
      limbs[limbs.length - 1 - i] = reverse(a.limb(i), wholeBytes);
    }
    return type.create(Limbs.shiftRight(limbs, -type.bits() & 63, 0, limbs));
  }

  private static long reverse(long limb, boolean wholeBytes) {
    return wholeBytes ? Long.reverseBytes(limb) : Long.reverse(limb);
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

  static int trailingZeros(FixedInt<?> a) {
    int last = a.type().limbCount() - 1;
    int low = 0;
    while (low < last && a.limb(low) == 0) {
      low++;
    }
    return Math.min(64 * low + Long.numberOfTrailingZeros(a.limb(low)), a.type().bits());
  }

  /** Returns the 64 bits from an index up. */
  static long wordAt(FixedInt<?> a, int index) {
    return Word.shiftRight(a.limb((index >>> 6) + 1), a.limb(index >>> 6), index);
  }

  static <T extends FixedInt<T>> T withByte(T a, int index, int value) {
    if (value < Byte.MIN_VALUE || value > 0xff) {
      throw new IllegalArgumentException(value + " is not a byte (-128..255)");
    }
    if (a.type().bits() % Byte.SIZE == 0) {
      long change = (a.byteAt(index) ^ value) & 0xff;
      return a.xor(a.type().wrapping(change).shiftLeft(Byte.SIZE * index));
    }
    byte[] bytes = a.toBytes(ByteOrder.LITTLE_ENDIAN);
    bytes[Objects.checkIndex(index, bytes.length)] = (byte) value;
    return a.type().fromBytes(bytes, ByteOrder.LITTLE_ENDIAN);
  }
}
