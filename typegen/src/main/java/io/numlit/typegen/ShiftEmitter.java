package io.numlit.typegen;

/** Emits barrel shifters: first by bits within limbs, then by 1, 2, 4 and 8 whole limbs. */
final class ShiftEmitter {
  private ShiftEmitter() {}

  static SourceLines left(IntLayout layout) {
    int count = layout.limbs();
    SourceLines code = new SourceLines().line("long r0 = l0 << count;");
    for (int i = 1; i < count; i++) {
      code.line("long r%d = Word.shiftLeft(l%1$d, l%d, count);", i, i - 1);
    }
    for (int step = 1; step < count; step *= 2) {
      code.line("if ((count & %d) != 0) {", 64 * step);
      for (int i = count - 1; i >= 0; i--) {
        code.line("  r%d = %s;", i, i >= step ? "r" + (i - step) : "0");
      }
      code.line("}");
    }
    return code.returnNew(layout, i -> "r" + i);
  }

  static SourceLines right(IntLayout layout) {
    int top = layout.limbs() - 1;
    SourceLines code =
        new SourceLines()
            .line("if (Word.checkCount(count) >= BITS) {")
            .line("  return %s;", layout.signed() ? "isNegative() ? ZERO.not() : ZERO" : "ZERO")
            .line("}");
    for (int i = 0; i < top; i++) {
      code.line("long r%d = Word.shiftRight(l%d, l%1$d, count);", i, i + 1);
    }
    code.line("long r%d = l%1$d %s count;", top, layout.signed() ? ">>" : ">>>");
    for (int step = 1; step <= top; step *= 2) {
      code.line("if ((count & %d) != 0) {", 64 * step);
      for (int i = 0; i <= top; i++) {
        code.line(
            "  r%d = %s;", i, i + step <= top ? "r" + (i + step) : OperationEmitter.fill(layout));
      }
      code.line("}");
    }
    return code.returnNew(layout, i -> "r" + i);
  }
}
