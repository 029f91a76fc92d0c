package io.numlit.typegen;

import java.util.List;

/** Emits the limbs, the constructor that wraps them to the width, and the type's factories. */
final class StorageEmitter {
  private StorageEmitter() {}

  static String of(IntLayout layout) {
    if (!layout.hasLimbFields()) {
      return new SourceTemplate("ArrayStorage", layout).fill();
    }
    int top = layout.limbs() - 1;
    SourceLines code = new SourceLines();
    code.line("// Keeps the limbs out of Java's serialized form. They are not transient, because")
        .line("// serializers that copy fields would then turn every value into 0.")
        .line("@SuppressWarnings({\"UnusedVariable\", \"serial\"})")
        .line("private static final Object serialPersistentFields = SerialFields.NONE;")
        .line("");
    code.line(
        "// Least significant first. Bits past the width %s.",
        layout.signed() ? "repeat the sign" : "are zero");
    for (int i = 0; i <= top; i++) {
      code.line("private final long l%d;", i);
    }
    List<String> parameters = SourceLines.terms(layout.limbs(), i -> "long l" + i);
    code.line("")
        .line("%s", SourceLines.commaList("private " + layout.name() + "(", parameters, ") {"));
    for (int i = 0; i < top; i++) {
      code.line("  this.l%d = l%1$d;", i);
    }
    code.line("  this.l%d = %s;", top, wrapped(layout, "l" + top)).line("}");
    return layout.fitsFourLimbs()
        ? code.toString()
        : code + "\n" + AdditionEmitter.constructor(layout);
  }

  /** Returns the expression that cuts the top limb to the width, extending any sign. */
  static String wrapped(IntLayout layout, String limb) {
    int spare = layout.spareBits();
    if (spare == 0) {
      return limb;
    }
    return layout.signed()
        ? SourceLines.format("%s << %d >> %2$d", limb, spare)
        : SourceLines.format("%s & 0x%xL", limb, -1L >>> spare);
  }

  static String factories(IntLayout layout) {
    SourceLines body = new SourceLines();
    if (!layout.hasLimbFields()) {
      body.line("return new %s(limbs);", layout.name());
    } else {
      body.returnNew(layout, i -> layout.fitsFourLimbs() ? "l" + i : "limbs[" + i + "]");
    }
    String parameters =
        layout.fitsFourLimbs() ? "long l0, long l1, long l2, long l3" : "long[] limbs";
    return new SourceLines()
        .line("@Override")
        .line("protected %s create(%s) {", layout.name(), parameters)
        .line("%s}", body.toString().indent(2))
        .toString();
  }
}
