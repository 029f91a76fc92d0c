package io.numlit.wide;

/** Joins and splits values whose result has no class of its own. */
final class Widths {
  private Widths() {}

  static FixedInt<?> concat(FixedInt<?> high, FixedInt<?> low) {
    int bits = high.type().bits() + low.type().bits();
    return high.type().isSigned()
        ? concat(high, low, SInt.type(bits))
        : concat(high, low, UInt.type(bits));
  }

  private static <R extends FixedInt<R>> R concat(
      FixedInt<?> high, FixedInt<?> low, IntType<R> type) {
    return high.wrapTo(type).shiftLeft(low.type().bits()).or(type.wrap(Bits.pattern(low), false));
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
