package io.numlit.core.lift;

import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Expression;
import org.jspecify.annotations.Nullable;

/** Recovers the expressions that the compiler folded into one constant. */
final class FoldedConstants {
  private FoldedConstants() {}

  /** Whether the class file's constant is the source's value after Java's promotions. */
  static boolean agree(@Nullable Object inSource, Object inClassFile) {
    if (inSource == null || inSource instanceof Boolean || inSource instanceof String) {
      return inClassFile.equals(inSource);
    }
    Number value = number(inSource);
    if (inClassFile instanceof Double) {
      // An arm of a float conditional is promoted twice.
      return inClassFile.equals(value.doubleValue())
          || (!(value instanceof Double) && inClassFile.equals((double) value.floatValue()));
    } else if (inClassFile instanceof Float) {
      return !(value instanceof Double) && inClassFile.equals(value.floatValue());
    }
    return !LiftedKinds.isFloating(value)
        && (inClassFile.equals(value.longValue()) || inClassFile.equals(value.intValue()));
  }

  static Expression unfold(Syntax syntax, LiftedKinds only) {
    Object value = syntax.value();
    if (!only.leavesToJava(syntax, LiftedKinds.isFloating(value))) {
      if (syntax instanceof Syntax.Literal literal) {
        return literal.written();
      } else if (syntax instanceof Syntax.Operation operation) {
        return new Expression.Operation(
            operation.operator(),
            operation.parts().stream().map(part -> unfold(part, only)).toList());
      }
    }
    return value instanceof String text
        ? new Expression.Written(text)
        : new Expression.JavaValue(number(value));
  }

  private static Number number(@Nullable Object constant) {
    if (constant instanceof Character character) {
      return (int) character;
    } else if (constant instanceof Number number) {
      return number instanceof Byte || number instanceof Short
          ? (Number) number.intValue()
          : number;
    }
    throw new IllegalStateException("part of a numeric constant is " + constant);
  }
}
