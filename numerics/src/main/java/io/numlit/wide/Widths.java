package io.numlit.wide;

import io.numlit.wide.kernel.Word;

/** Moves values between widths. Joins and splits those whose result has no class of its own. */
final class Widths {
  private Widths() {}

  static boolean fits(FixedInt<?> value, IntType<?> target) {
    // A target that holds the type's greatest value leaves only the sign to look at.
    IntType<?> type = value.type();
    boolean negative = value.isNegative();
    return target.fits(negative, type.bits() - (type.isSigned() ? 1 : 0))
        || target.fits(negative, value.bitLength());
  }

  static FixedInt<?> concat(FixedInt<?> high, FixedInt<?> low) {
    int bits = high.type().bits() + low.type().bits();
    return high.type().isSigned()
        ? concat(high, low, SInt.type(bits))
        : concat(high, low, UInt.type(bits));
  }

  private static <R extends FixedInt<R>> R concat(
      FixedInt<?> high, FixedInt<?> low, IntType<R> type) {
    int lowBits = low.type().bits();
    int whole = lowBits >>> 6;
    long[] limbs = new long[type.limbCount()];
    for (int i = 0; i < whole; i++) {
      limbs[i] = low.limb(i);
    }
    // What is left of the low part starts at the top of a word, as if it were a limb of the high
    // one.
    long below = low.limb(whole) << -lowBits;
    for (int i = whole; i < limbs.length; i++) {
      long limb = high.limb(i - whole);
      limbs[i] = Word.shiftLeft(limb, below, lowBits);
      below = limb;
    }
    return type.create(limbs);
  }

  static FixedInt<?> low(FixedInt<?> value) {
    return value.wrapTo(UInt.type(lowBits(value.type())));
  }

  static FixedInt<?> high(FixedInt<?> value) {
    int lowBits = lowBits(value.type());
    int bits = value.type().bits() - lowBits;
    FixedInt<?> shifted = value.shiftRight(lowBits);
    return value.type().isSigned()
        ? shifted.wrapTo(SInt.type(bits))
        : shifted.wrapTo(UInt.type(bits));
  }

  private static int lowBits(IntType<?> type) {
    if (type.bits() == 1) {
      throw new ArithmeticException(type + " has one bit, so no halves");
    }
    return type.bits() / 2;
  }
}
