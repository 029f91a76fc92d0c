package io.numlit.typegen;

/** Emits the unrolled operations of a class whose limbs are fields. */
final class OperationEmitter {
  private OperationEmitter() {}

  static String of(IntLayout layout) {
    int top = layout.limbs() - 1;
    return new SourceTemplate("FieldOperations", layout)
        .with("limb", limb(layout))
        .with(
            "toLimbs",
            SourceLines.commaList(
                "return new long[] {", SourceLines.terms(top + 1, i -> "l" + i), "};"))
        .with("isNegative", layout.signed() ? "l" + top + " < 0" : "false")
        .with("isZero", isZero(layout))
        .with("sign", layout.signed() ? "(int) (" + fill(layout) + ") | 1" : "1")
        .with("negate", AdditionEmitter.negate(layout))
        .with("compareTo", compareTo(layout))
        .with("add", AdditionEmitter.add(layout))
        .with("subtract", AdditionEmitter.subtract(layout))
        .with("multiply", MultiplicationEmitter.of(layout))
        .with("division", layout.fitsFourLimbs() ? DivisionEmitter.of(layout) : "")
        .with("smallOperations", layout.fitsFourLimbs() ? SmallOperationEmitter.of(layout) : "")
        .with("equals", InspectionEmitter.equality(layout))
        .with("hashCode", InspectionEmitter.hash(layout))
        .with("bitLength", InspectionEmitter.bitLength(layout))
        .with("bitCount", InspectionEmitter.bitCount(layout))
        .with("trailingZeros", InspectionEmitter.trailingZeros(layout))
        .with("and", bitwise(layout, "l%d & other.l%1$d"))
        .with("or", bitwise(layout, "l%d | other.l%1$d"))
        .with("xor", bitwise(layout, "l%d ^ other.l%1$d"))
        .with("not", bitwise(layout, "~l%d"))
        .with("shiftLeft", ShiftEmitter.left(layout))
        .with("shiftRight", ShiftEmitter.right(layout))
        .fill();
  }

  /** Returns the expression for a limb past the width: the sign repeated, or 0. */
  static String fill(IntLayout layout) {
    return layout.signed() ? "l" + (layout.limbs() - 1) + " >> 63" : "0";
  }

  /** The lowest limb nearly always decides, and then the others need not be loaded. */
  private static String isZero(IntLayout layout) {
    String higher = String.join(" | ", SourceLines.terms(layout.limbs() - 1, i -> "l" + (i + 1)));
    return switch (layout.limbs()) {
      case 1 -> "l0 == 0";
      case 2 -> "l0 == 0 && l1 == 0";
      default -> "l0 == 0 && (" + higher + ") == 0";
    };
  }

  private static SourceLines limb(IntLayout layout) {
    SourceLines code = new SourceLines();
    for (int i = 0; i < layout.limbs(); i++) {
      code.line("case %d -> l%1$d;", i);
    }
    return code.line("default -> Word.beyond(index, %s);", fill(layout));
  }

  private static SourceLines compareTo(IntLayout layout) {
    SourceLines code = new SourceLines();
    for (int i = layout.limbs() - 1; i >= 0; i--) {
      String method = layout.signed() && i == layout.limbs() - 1 ? "compare" : "compareUnsigned";
      String result = SourceLines.format("return Long.%s(l%d, other.l%2$d);", method, i);
      if (i == 0) {
        code.line("%s", result);
      } else {
        code.line("if (l%d != other.l%1$d) {", i).line("  %s", result).line("}");
      }
    }
    return code;
  }

  private static SourceLines bitwise(IntLayout layout, String limb) {
    SourceLines code = new SourceLines();
    for (int i = 0; i < layout.limbs(); i++) {
      code.line("long r%d = %s;", i, SourceLines.format(limb, i));
    }
    return code.returnNew(layout, i -> "r" + i);
  }
}
