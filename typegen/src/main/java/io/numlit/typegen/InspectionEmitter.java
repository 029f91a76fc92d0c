package io.numlit.typegen;

/** Emits the methods that sum a value up from all its limbs: equality, hash and counts of bits. */
final class InspectionEmitter {
  private InspectionEmitter() {}

  static SourceLines equality(IntLayout layout) {
    SourceLines code = new SourceLines().line("return other instanceof %s that", layout.name());
    for (int i = 0; i < layout.limbs(); i++) {
      code.line("    && l%d == that.l%1$d%s", i, i == layout.limbs() - 1 ? ";" : "");
    }
    return code;
  }

  static SourceLines hash(IntLayout layout) {
    SourceLines code = new SourceLines().line("int hash = 1;");
    for (int i = 0; i < layout.limbs(); i++) {
      code.line("hash = 31 * hash + Long.hashCode(l%d);", i);
    }
    return code.line("return hash;");
  }

  static SourceLines bitLength(IntLayout layout) {
    SourceLines code = new SourceLines();
    if (layout.signed()) {
      code.line("long fill = %s;", OperationEmitter.fill(layout));
    }
    for (int i = layout.limbs() - 1; i >= 0; i--) {
      String result =
          SourceLines.format(
              "return %d - Long.numberOfLeadingZeros(l%d%s);",
              64 * i + 64, i, layout.signed() ? " ^ fill" : "");
      if (i == 0) {
        code.line("%s", result);
      } else {
        code.line("if (l%d != %s) {", i, layout.signed() ? "fill" : "0")
            .line("  %s", result)
            .line("}");
      }
    }
    return code;
  }

  static SourceLines bitCount(IntLayout layout) {
    int top = layout.limbs() - 1;
    SourceLines code =
        new SourceLines().line("int count = Long.bitCount(l%d << %d);", top, layout.spareBits());
    for (int i = 0; i < top; i++) {
      code.line("count += Long.bitCount(l%d);", i);
    }
    return code.line("return count;");
  }

  static SourceLines trailingZeros(IntLayout layout) {
    SourceLines code = new SourceLines();
    for (int i = 0; i < layout.limbs(); i++) {
      code.line("if (l%d != 0) {", i)
          .line("  return %sLong.numberOfTrailingZeros(l%d);", i == 0 ? "" : 64 * i + " + ", i)
          .line("}");
    }
    return code.line("return BITS;");
  }
}
