package io.numlit.typegen;

import java.util.List;

/** Emits the limbs, the constructor that wraps them to the width, and the type's factories. */
final class Storage {
  private Storage() {}

  static String of(Shape shape) {
    if (!shape.hasFields()) {
      return new Template("ArrayStorage", shape).fill();
    }
    int top = shape.limbs() - 1;
    Code code = new Code();
    code.line(
        "// Least significant first. Bits past the width %s.",
        shape.signed() ? "repeat the sign" : "are zero");
    for (int i = 0; i <= top; i++) {
      code.line("private final transient long l%d;", i);
    }
    List<String> parameters = Code.each(shape.limbs(), i -> "long l" + i);
    code.line("").line("%s", Code.list("private " + shape.name() + "(", parameters, ") {"));
    for (int i = 0; i < top; i++) {
      code.line("  this.l%d = l%1$d;", i);
    }
    code.line("  this.l%d = %s;", top, wrapped(shape, "l" + top)).line("}");
    return shape.isSmall() ? code.toString() : code + "\n" + Addition.constructor(shape);
  }

  static String wrapped(Shape shape, String limb) {
    int spare = shape.spareBits();
    if (spare == 0) {
      return limb;
    }
    return shape.signed()
        ? Code.format("%s << %d >> %2$d", limb, spare)
        : Code.format("%s & 0x%xL", limb, -1L >>> spare);
  }

  static String factories(Shape shape) {
    Code body = new Code();
    if (!shape.hasFields()) {
      body.line("return new %s(limbs);", shape.name());
    } else {
      body.returnNew(shape, i -> shape.isSmall() ? "l" + i : "limbs[" + i + "]");
    }
    String parameters = shape.isSmall() ? "long l0, long l1, long l2, long l3" : "long[] limbs";
    return new Code()
        .line("@Override")
        .line("protected %s create(%s) {", shape.name(), parameters)
        .line("%s}", body.toString().indent(2))
        .toString();
  }
}
