package io.numlit.typegen;

/** Emits the low half of a schoolbook product, one row for each limb of the other operand. */
final class MultiplicationEmitter {
  /** Past this, the JIT stops inlining the helpers, and a loop over arrays is faster. */
  private static final int MAX_UNROLLED_LIMBS = 8;

  private MultiplicationEmitter() {}

  static SourceLines of(IntLayout layout) {
    int count = layout.limbs();
    SourceLines code = new SourceLines();
    if (count == 1) {
      return code.returnNew(layout, i -> "l0 * other.l0");
    }
    if (count > MAX_UNROLLED_LIMBS) {
      return code.line("return FACTORY.create(productLimbs(other));");
    }
    // Locals make the bytecode short enough for the JIT to inline at four limbs.
    for (int i = 0; i < count; i++) {
      code.line("long a%d = l%1$d;", i);
    }
    for (int row = 0; row < count; row++) {
      code.line("").line("%sb = other.l%d;", row == 0 ? "long " : "", row);
      for (int i = 0; row + i < count; i++) {
        step(code, row, i, row + i == count - 1);
      }
    }
    return code.returnNew(layout, i -> "r" + i);
  }

  private static void step(SourceLines code, int row, int i, boolean last) {
    String declare = row == 0 ? "long " : "";
    String addends = (row == 0 ? "" : ", r" + (row + i)) + (i == 0 ? "" : ", carry" + (i - 1));
    if (!last) {
      code.line("%scarry%d = Word.high(a%2$d, b%s);", declare, i, addends);
    }
    code.line("%sr%d = a%d * b%s;", declare, row + i, i, addends.replace(",", " +"));
  }
}
