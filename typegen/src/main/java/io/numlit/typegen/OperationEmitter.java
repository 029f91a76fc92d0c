package io.numlit.typegen;

/** Emits the unrolled operations of a class whose limbs are fields. */
final class FieldOperations {
  private FieldOperations() {}

  static String of(Shape shape) {
    int top = shape.limbs() - 1;
    return new Template("FieldOperations", shape)
        .with("limb", limb(shape))
        .with("toLimbs", Code.list("return new long[] {", Code.each(top + 1, i -> "l" + i), "};"))
        .with("isNegative", shape.signed() ? "l" + top + " < 0" : "false")
        .with("anyBits", anyBits(shape))
        .with("compareTo", compareTo(shape))
        .with("add", Addition.add(shape))
        .with("subtract", Addition.subtract(shape))
        .with("multiply", Multiplication.of(shape))
        .with("division", shape.isSmall() ? SmallDivision.of(shape) : "")
        .with("and", bitwise(shape, "l%d & other.l%1$d"))
        .with("or", bitwise(shape, "l%d | other.l%1$d"))
        .with("xor", bitwise(shape, "l%d ^ other.l%1$d"))
        .with("not", bitwise(shape, "~l%d"))
        .with("shiftLeft", Shifts.left(shape))
        .with("shiftRight", Shifts.right(shape))
        .fill();
  }

  static String fill(Shape shape) {
    return shape.signed() ? "l" + (shape.limbs() - 1) + " >> 63" : "0";
  }

  private static String anyBits(Shape shape) {
    String terms = String.join(" | ", Code.each(shape.limbs(), i -> "l" + i));
    return shape.limbs() == 1 ? terms : "(" + terms + ")";
  }

  private static Code limb(Shape shape) {
    Code code = new Code();
    for (int i = 0; i < shape.limbs(); i++) {
      code.line("case %d -> l%1$d;", i);
    }
    return code.line("default -> Word.beyond(index, %s);", fill(shape));
  }

  private static Code compareTo(Shape shape) {
    Code code = new Code();
    for (int i = shape.limbs() - 1; i >= 0; i--) {
      String method = shape.signed() && i == shape.limbs() - 1 ? "compare" : "compareUnsigned";
      String result = Code.format("return Long.%s(l%d, other.l%2$d);", method, i);
      if (i == 0) {
        code.line("%s", result);
      } else {
        code.line("if (l%d != other.l%1$d) {", i).line("  %s", result).line("}");
      }
    }
    return code;
  }

  private static Code bitwise(Shape shape, String limb) {
    Code code = new Code();
    for (int i = 0; i < shape.limbs(); i++) {
      code.line("long r%d = %s;", i, Code.format(limb, i));
    }
    return code.returnNew(shape, i -> "r" + i);
  }
}
