package io.numlit.wide;

import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.Decimal;
import io.numlit.wide.kernel.Digits;
import io.numlit.wide.kernel.Hex;
import io.numlit.wide.kernel.Limbs;
import io.numlit.wide.kernel.Word;

/** Writes a sign and digits. */
final class IntPrinter {
  private IntPrinter() {}

  static String print(FixedInt<?> value, int radix) {
    boolean negative = value.isNegative();
    if (radix == 16) {
      return negative ? "-".concat(hex(value.negate(), 1)) : hex(value, 1);
    } else if (radix == 10 && value.type() instanceof SmallType<?>) {
      long sign = negative ? -1 : 0;
      long l0 = value.limb(0);
      long l1 = value.limb(1);
      long l2 = value.limb(2);
      return Decimal.print(
          negative,
          Word.negateIf(sign, l0, 0),
          Word.negateIf(sign, l1, l0),
          Word.negateIf(sign, l2, l0 | l1),
          Word.negateIf(sign, value.limb(3), l0 | l1 | l2));
    }
    long[] magnitude = Limbs.negateIf(negative, value.toLimbs());
    return radix == 10
        ? Decimal.print(negative, magnitude)
        : Digits.print(negative, magnitude, IntFormat.checkRadix(radix));
  }

  /** Returns the bits within the width, with zeros in front up to the least length. */
  static String hex(FixedInt<?> value, int leastLength) {
    int bits = value.type().bits();
    int length = Math.max(((value.isNegative() ? bits : value.bitLength()) + 3) / 4, leastLength);
    if (value.type() instanceof SmallType<?> && (bits % 4 == 0 || !value.isNegative())) {
      return Hex.print(value.limb(0), value.limb(1), value.limb(2), value.limb(3), length);
    }
    long[] limbs = value.toLimbs();
    limbs[limbs.length - 1] &= -1L >>> -bits;
    return Hex.print(limbs, length);
  }
}
