package io.numlit.typegen;

import java.util.function.Predicate;

/** Emits the methods that return another width or signedness, each with its exact class. */
final class Conversions {
  private final Shape shape;
  private final Predicate<Shape> hasClass;
  private final Code code = new Code();

  Conversions(Shape shape, Predicate<Shape> hasClass) {
    this.shape = shape;
    this.hasClass = hasClass;
  }

  String text() {
    int bits = shape.bits();
    override("asSigned", "", new Shape(true, bits));
    override("asUnsigned", "", new Shape(false, bits));
    if (bits > 1) {
      override("low", "", new Shape(false, bits / 2));
      override("high", "shiftRight(" + bits / 2 + ").", new Shape(shape.signed(), bits - bits / 2));
    }
    Shape low = new Shape(false, bits);
    Shape whole = new Shape(shape.signed(), 2 * bits);
    if (hasClass.test(low) && hasClass.test(whole)) {
      code.line("/** Returns these bits above those of {@code low}. */")
          .line("public %s concat(%s low) {", whole.name(), low.name())
          .line("  return wrapTo(%s.TYPE).shiftLeft(BITS).or(low.wrapTo(%1$s.TYPE));", whole.name())
          .line("}");
    }
    return code.toString();
  }

  private void override(String method, String receiver, Shape result) {
    String fallback = result.signed() ? "SInt" : "UInt";
    boolean named = hasClass.test(result);
    String type = named ? result.name() + ".TYPE" : fallback + ".type(" + result.bits() + ")";
    code.line("@Override")
        .line("public %s %s() {", named ? result.name() : fallback, method)
        .line("  return %s;", result.equals(shape) ? "this" : receiver + "wrapTo(" + type + ")")
        .line("}")
        .line("");
  }
}
