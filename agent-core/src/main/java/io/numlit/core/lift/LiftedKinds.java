package io.numlit.core.lift;

import io.numlit.Kind;
import io.numlit.core.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Which literals and arithmetic the annotation's {@code only} lifts, and which it leaves to Java.
 */
final class LiftedKinds {
  private final Kind lifted;

  LiftedKinds(Kind lifted) {
    this.lifted = lifted;
  }

  /** True for a literal of the kind that is not lifted, and for arithmetic with no other parts. */
  boolean leavesToJava(Syntax syntax, boolean floating) {
    return lifted != Kind.ALL
        && lifted != kind(floating)
        && !(syntax instanceof Syntax.Conditional)
        && !needsLifting(syntax);
  }

  static boolean isFloating(@Nullable Object constant) {
    return constant instanceof Float || constant instanceof Double;
  }

  private static Kind kind(boolean floating) {
    return floating ? Kind.FLOAT : Kind.INTEGER;
  }

  private boolean needsLifting(Syntax syntax) {
    if (syntax instanceof Syntax.Literal literal) {
      return literal.value() instanceof String || lifted == kind(isFloating(literal.value()));
    }
    return syntax instanceof Syntax.OperandMarker
        || syntax instanceof Syntax.TwinCall
        || syntax instanceof Syntax.MathConstant
        || (syntax instanceof Syntax.MathCall && lifted == Kind.INTEGER)
        || syntax.parts().stream().anyMatch(this::needsLifting);
  }
}
