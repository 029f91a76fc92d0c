package io.numlit.typegen;

/** Emits addition and subtraction, limb by limb with a carry. */
final class AdditionEmitter {
  private AdditionEmitter() {}

  static SourceLines add(IntLayout layout) {
    return layout.fitsFourLimbs()
        ? chain(layout, "+", "carry")
        : new SourceLines().line("return new %s(this, other, 0);", layout.name());
  }

  static SourceLines subtract(IntLayout layout) {
    return layout.fitsFourLimbs()
        ? chain(layout, "-", "borrow")
        : new SourceLines().line("return new %s(this, other, -1);", layout.name());
  }

  /** Adds 1 to the complement. That seldom carries out of the lowest limb, so a branch is cheap. */
  static SourceLines negate(IntLayout layout) {
    int top = layout.limbs() - 1;
    SourceLines code = new SourceLines().line("long r0 = -l0;");
    for (int i = 1; i <= top; i++) {
      code.line("long r%d = ~l%1$d;", i);
    }
    if (top > 0) {
      code.line("if (r0 == 0) {").line("  r1++;");
      for (int i = 2; i <= top; i++) {
        code.line("  %s l%d;", i == 2 ? "long lower =" : "lower |=", i - 1)
            .line("  r%d += lower == 0 ? 1 : 0;", i);
      }
      code.line("}");
    }
    return code.returnNew(layout, i -> "r" + i);
  }

  /**
   * Computes every limb into a local variable before {@code new}. If a field were read after it,
   * the JIT would clear the new object first, and move the other limbs from registers to the stack.
   */
  private static SourceLines chain(IntLayout layout, String operator, String carry) {
    SourceLines code = new SourceLines();
    for (int i = 0; i < layout.limbs(); i++) {
      String in = i == 0 ? "" : ", " + carry + (i - 1);
      code.line("long r%d = l%1$d %s other.l%1$d%s;", i, operator, in.replace(",", " " + operator));
      if (i < layout.limbs() - 1) {
        code.line("long %s%d = Word.%1$s(l%2$d, other.l%2$d%s);", carry, i, in);
      }
    }
    return code.returnNew(layout, i -> "r" + i);
  }

  /**
   * Above four limbs the results do not all fit in registers, so a constructor does the arithmetic
   * and stores each limb as soon as it is computed.
   */
  static SourceLines constructor(IntLayout layout) {
    int top = layout.limbs() - 1;
    SourceLines code =
        new SourceLines()
            .line("/** Computes a + b if flip is 0, and a - b, as a + ~b + 1, if it is -1. */")
            .line("private %s(%1$s a, %1$s b, long flip) {", layout.name())
            .line("  long carry = -flip;");
    for (int i = 0; i < top; i++) {
      String declare = i == 0 ? "long " : "";
      code.line("  %sx = a.l%d;", declare, i)
          .line("  %sy = b.l%d ^ flip;", declare, i)
          .line("  l%d = x + y + carry;", i)
          .line("  carry = Word.carry(x, y, carry);");
    }
    return code.line("  long top = a.l%d + (b.l%1$d ^ flip) + carry;", top)
        .line("  l%d = %s;", top, StorageEmitter.wrapped(layout, "top"))
        .line("}");
  }
}
