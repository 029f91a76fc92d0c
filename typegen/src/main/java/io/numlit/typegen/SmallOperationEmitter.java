package io.numlit.typegen;

import java.util.ArrayList;
import java.util.List;

/** Emits the calls, other than division's, that hand at most four limbs straight to a kernel. */
final class SmallOperationEmitter {
  private SmallOperationEmitter() {}

  static String of(IntLayout layout) {
    return new SourceTemplate("SmallOperations", layout)
        .with("limbs", String.join(", ", limbs(layout, 4, "")))
        .with("restOfLimb", restOfLimb(layout))
        .with("toDouble", rounded(layout, "toDouble"))
        .with("toFloat", rounded(layout, "toFloat"))
        .with("bytes", (layout.bits() + 7) / 8)
        .with("multiplyHigh", layout.bits() % 128 == 0 ? multiplyHigh(layout) : "")
        .with("addMod", layout.limbs() == 4 ? addMod(layout) : "")
        .fill();
  }

  /** Returns the statement that calls a kernel with {@code count} limbs of each owner. */
  static String call(String head, IntLayout layout, int count, String... owners) {
    List<String> arguments = new ArrayList<>(List.of("FACTORY"));
    for (String owner : owners) {
      arguments.addAll(limbs(layout, count, owner));
    }
    return SourceLines.commaList(head + "(", arguments, ");");
  }

  private static List<String> limbs(IntLayout layout, int count, String owner) {
    return SourceLines.terms(count, i -> i < layout.limbs() ? owner + "l" + i : "0");
  }

  private static SourceLines restOfLimb(IntLayout layout) {
    SourceLines code = new SourceLines();
    for (int i = 0; i < layout.limbs(); i++) {
      code.line("long w%d = l%1$d;", i);
    }
    String low = "(bit & 64) == 0 ? w0 : w1";
    if (layout.limbs() <= 2) {
      return code.line("return %s >>> bit;", layout.limbs() == 1 ? "w0" : "(" + low + ")");
    }
    return code.line("long low = %s;", low)
        .line("long high = %s;", layout.limbs() == 3 ? "w2" : "(bit & 64) == 0 ? w2 : w3")
        .line("return ((bit & 128) == 0 ? low : high) >>> bit;");
  }

  private static SourceLines rounded(IntLayout layout, String method) {
    String fill = OperationEmitter.fill(layout);
    SourceLines code = new SourceLines();
    for (int top = layout.limbs() - 1; top > 0; top--) {
      String lower = top == 1 ? "0" : String.join(" | ", SourceLines.terms(top - 1, i -> "l" + i));
      code.line("if (l%d != %s) {", top, fill)
          .line("  return Floating.%s(%s, %d, l%3$d, l%d, %s);", method, fill, top, top - 1, lower)
          .line("}");
    }
    return code.line("return Floating.%s(%s, 0, l0, 0, 0);", method, fill);
  }

  private static SourceLines multiplyHigh(IntLayout layout) {
    String head = layout.signed() ? layout.name() + " high =" : "return";
    SourceLines code =
        new SourceLines()
            .line("@Override")
            .line("public %s multiplyHigh(%1$s other) {", layout.name())
            .line("  %s", call(head + " Product256.high", layout, layout.limbs(), "", "other."));
    if (layout.signed()) {
      code.line("  // Read as unsigned, a negative factor adds the other one to the high half.")
          .line("  return high.subtract(other.and(wrapping(%s)))", OperationEmitter.fill(layout))
          .line("      .subtract(and(wrapping(other.%s)));", OperationEmitter.fill(layout));
    }
    return code.line("}");
  }

  private static SourceLines addMod(IntLayout layout) {
    return new SourceLines()
        .line("@Override")
        .line("public %s addMod(%1$s other, %1$s modulus) {", layout.name())
        .line(
            "  if (%s) {",
            layout.signed() ? "(l3 | other.l3) < 0 || modulus.l3 <= 0" : "modulus.l3 == 0")
        .line("    return super.addMod(other, modulus);")
        .line("  }")
        .line("  %s", call("return Modular256.add", layout, 4, "", "other.", "modulus."))
        .line("}");
  }
}
