package io.numlit.typegen;

/** Emits carry chains. */
final class Addition {
  private Addition() {}

  static Code add(Shape shape) {
    return shape.isSmall()
        ? chain(shape, "+", "carry")
        : new Code().line("return new %s(this, other, 0);", shape.name());
  }

  static Code subtract(Shape shape) {
    return shape.isSmall()
        ? chain(shape, "-", "borrow")
        : new Code().line("return new %s(this, other, -1);", shape.name());
  }

  /**
   * A field read after {@code new} would make the JIT clear the object first and spill the rest.
   */
  private static Code chain(Shape shape, String operator, String carry) {
    Code code = new Code();
    for (int i = 0; i < shape.limbs(); i++) {
      String in = i == 0 ? "" : ", " + carry + (i - 1);
      code.line("long r%d = l%1$d %s other.l%1$d%s;", i, operator, in.replace(",", " " + operator));
      if (i < shape.limbs() - 1) {
        code.line("long %s%d = Word.%1$s(l%2$d, other.l%2$d%s);", carry, i, in);
      }
    }
    return code.returnNew(shape, i -> "r" + i);
  }

  /** More limbs than registers would be spilled, so a constructor stores each as it is computed. */
  static Code constructor(Shape shape) {
    int top = shape.limbs() - 1;
    Code code =
        new Code()
            .line("/** Computes a + b if flip is 0, and a - b, as a + ~b + 1, if it is -1. */")
            .line("private %s(%1$s a, %1$s b, long flip) {", shape.name())
            .line("  long carry = -flip;");
    for (int i = 0; i < top; i++) {
      String declare = i == 0 ? "long " : "";
      code.line("  %sx = a.l%d;", declare, i)
          .line("  %sy = b.l%d ^ flip;", declare, i)
          .line("  l%d = x + y + carry;", i)
          .line("  carry = Word.carry(x, y, carry);");
    }
    return code.line("  long top = a.l%d + (b.l%1$d ^ flip) + carry;", top)
        .line("  l%d = %s;", top, Storage.wrapped(shape, "top"))
        .line("}");
  }
}
