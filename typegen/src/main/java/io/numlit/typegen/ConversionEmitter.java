package io.numlit.typegen;

import java.util.function.Predicate;

/** Emits the methods that return another width or signedness, each with its exact class. */
final class ConversionEmitter {
  private final IntLayout layout;
  private final Predicate<IntLayout> hasClass;
  private final SourceLines code = new SourceLines();

  ConversionEmitter(IntLayout layout, Predicate<IntLayout> hasClass) {
    this.layout = layout;
    this.hasClass = hasClass;
  }

  String text() {
    int bits = layout.bits();
    override("asSigned", "", new IntLayout(true, bits));
    override("asUnsigned", "", new IntLayout(false, bits));
    if (bits > 1) {
      override("low", "", new IntLayout(false, bits / 2));
      override(
          "high", "shiftRight(" + bits / 2 + ").", new IntLayout(layout.signed(), bits - bits / 2));
    }
    IntLayout low = new IntLayout(false, bits);
    IntLayout whole = new IntLayout(layout.signed(), 2 * bits);
    if (hasClass.test(low) && hasClass.test(whole)) {
      code.line("/** Returns these bits above those of {@code low}. */")
          .line("public %s concat(%s low) {", whole.name(), low.name())
          .line("%s}", concat(whole.name()).indent(2));
    }
    return code.toString();
  }

  /** Whole limbs need no shift, and the JIT drops the array that passes them. */
  private String concat(String whole) {
    int count = layout.limbs();
    if (layout.spareBits() != 0 || !layout.hasLimbFields()) {
      return SourceLines.format(
          "return wrapTo(%s.TYPE).shiftLeft(BITS).or(low.wrapTo(%1$s.TYPE));", whole);
    }
    return SourceLines.commaList(
        "return " + whole + ".fromLimbs(",
        SourceLines.terms(2 * count, i -> i < count ? "low.limb(" + i + ")" : "l" + (i - count)),
        ");");
  }

  /** Emits a method that wraps this value, after any calls in {@code receiver}, to another type. */
  private void override(String method, String receiver, IntLayout result) {
    String fallback = result.signed() ? "SInt" : "UInt";
    boolean named = hasClass.test(result);
    String type = named ? result.name() + ".TYPE" : fallback + ".type(" + result.bits() + ")";
    code.line("@Override")
        .line("public %s %s() {", named ? result.name() : fallback, method)
        .line("  return %s;", result.equals(layout) ? "this" : receiver + "wrapTo(" + type + ")")
        .line("}")
        .line("");
  }
}
