package io.numlit.typegen;

import java.util.ArrayList;
import java.util.List;

/** Emits the calls into the division kernels that allocate nothing but the result. */
final class DivisionEmitter {
  private DivisionEmitter() {}

  static String of(IntLayout layout) {
    return new SourceTemplate("SmallDivision", layout)
        .with("divide", divide(layout, "QUOTIENT", "/", "divideUnsigned"))
        .with("remainder", divide(layout, "REMAINDER", "%", "remainderUnsigned"))
        .with(
            "needsGeneralPath",
            layout.signed()
                ? "isNegative() || other.isNegative() || modulus.signum() <= 0"
                : "modulus.isZero()")
        .with(
            "multiplyMod",
            SmallOperationEmitter.call(
                "return Modular256.multiply", layout, 4, "", "other.", "modulus."))
        .fill();
  }

  private static String divide(IntLayout layout, String request, String operator, String unsigned) {
    if (layout.limbs() == 1) {
      String divisor = "Word.checkDivisor(divisor.l0)";
      String result =
          layout.signed() || layout.bits() < 64
              ? "l0 " + operator + " " + divisor
              : "Long." + unsigned + "(l0, " + divisor + ")";
      return new SourceLines().returnNew(layout, i -> result).toString();
    }
    int count = layout.limbs() == 2 ? 2 : 4;
    List<String> arguments = new ArrayList<>(List.of("FACTORY", "SmallType." + request));
    for (String owner : List.of("", "divisor.")) {
      String fill = layout.signed() ? owner + OperationEmitter.fill(layout) : "0";
      arguments.addAll(SourceLines.terms(count, i -> i < layout.limbs() ? owner + "l" + i : fill));
    }
    String kernel = "Division" + 64 * count + (layout.signed() ? ".signed(" : ".unsigned(");
    return SourceLines.commaList("return " + kernel, arguments, ");");
  }
}
