package io.numlit.typegen;

/** Emits barrel shifters: first by bits within limbs, then by 1, 2, 4 and 8 whole limbs. */
final class Shifts {
  private Shifts() {}

  static Code left(Shape shape) {
    int count = shape.limbs();
    Code code = new Code().line("long r0 = l0 << count;");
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
    return code.returnNew(shape, i -> "r" + i);
  }

  static Code right(Shape shape) {
    int top = shape.limbs() - 1;
    Code code =
        new Code()
            .line("if (Word.checkCount(count) >= BITS) {")
            .line("  return %s;", shape.signed() ? "isNegative() ? ZERO.not() : ZERO" : "ZERO")
            .line("}");
    for (int i = 0; i < top; i++) {
      code.line("long r%d = Word.shiftRight(l%d, l%1$d, count);", i, i + 1);
    }
    code.line("long r%d = l%1$d %s count;", top, shape.signed() ? ">>" : ">>>");
    for (int step = 1; step <= top; step *= 2) {
      code.line("if ((count & %d) != 0) {", 64 * step);
      for (int i = 0; i <= top; i++) {
        code.line(
            "  r%d = %s;", i, i + step <= top ? "r" + (i + step) : FieldOperations.fill(shape));
      }
      code.line("}");
    }
    return code.returnNew(shape, i -> "r" + i);
  }
}
