package io.numlit.typegen;

import java.util.ArrayList;
import java.util.List;

/** Emits the calls into the division kernels that allocate nothing but the result. */
final class SmallDivision {
  private SmallDivision() {}

  static String of(Shape shape) {
    return new Template("SmallDivision", shape)
        .with("divide", divide(shape, "QUOTIENT", "/", "divideUnsigned"))
        .with("remainder", divide(shape, "REMAINDER", "%", "remainderUnsigned"))
        .with(
            "unusual",
            shape.signed()
                ? "isNegative() || other.isNegative() || modulus.signum() <= 0"
                : "modulus.isZero()")
        .with("multiplyMod", multiplyMod(shape))
        .fill();
  }

  private static String divide(Shape shape, String request, String operator, String unsigned) {
    if (shape.limbs() == 1) {
      String divisor = "Word.checkDivisor(divisor.l0)";
      String result =
          shape.signed() || shape.bits() < 64
              ? "l0 " + operator + " " + divisor
              : "Long." + unsigned + "(l0, " + divisor + ")";
      return new Code().returnNew(shape, i -> result).toString();
    }
    int count = shape.limbs() == 2 ? 2 : 4;
    List<String> arguments = new ArrayList<>(List.of("FACTORY", "SmallType." + request));
    for (String owner : List.of("", "divisor.")) {
      String fill = shape.signed() ? owner + FieldOperations.fill(shape) : "0";
      arguments.addAll(Code.each(count, i -> i < shape.limbs() ? owner + "l" + i : fill));
    }
    String kernel = "Division" + 64 * count + (shape.signed() ? ".signed(" : ".unsigned(");
    return Code.list("return " + kernel, arguments, ");");
  }

  private static String multiplyMod(Shape shape) {
    List<String> arguments = new ArrayList<>(List.of("FACTORY"));
    for (String owner : List.of("", "other.", "modulus.")) {
      arguments.addAll(Code.each(4, i -> i < shape.limbs() ? owner + "l" + i : "0"));
    }
    return Code.list("return Modular256.multiply(", arguments, ");");
  }
}
