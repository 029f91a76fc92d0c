package io.numlit.core.lift;

import io.numlit.core.scan.Flow;
import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Expression;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Compares the constants of the source with those that the compiler made of them. */
final class FoldedConstants {
  private FoldedConstants() {}

  /** Whether the class file's constant is the source's value after Java's promotions. */
  static boolean agree(@Nullable Object inSource, Object inClassFile) {
    if (inSource == null || inSource instanceof Boolean || inSource instanceof String) {
      return inClassFile.equals(inSource);
    }
    Number value = number(inSource);
    if (inClassFile instanceof Double) {
      // In (c ? 1 : 2f) + 0.5 the int becomes a float first, and then a double.
      return inClassFile.equals(value.doubleValue())
          || (!(value instanceof Double) && inClassFile.equals((double) value.floatValue()));
    } else if (inClassFile instanceof Float) {
      return !(value instanceof Double) && inClassFile.equals(value.floatValue());
    }
    return !LiftedKinds.isFloating(value)
        && (inClassFile.equals(value.longValue()) || inClassFile.equals(value.intValue()));
  }

  /** Whether a constant of the class file still has the value that it had in the source's type. */
  static boolean keeps(@Nullable Type inSource, Type inClassFile) {
    return inClassFile.equals(inSource)
        || (Type.INT_TYPE.equals(inSource) && inClassFile.equals(Type.LONG_TYPE));
  }

  static boolean isZero(Syntax syntax) {
    return isZeroValue(syntax.value());
  }

  static boolean pushesZero(Flow flow) {
    return flow instanceof Flow.Promotion promotion
        ? pushesZero(promotion.input())
        : flow instanceof Flow.Constant constant && isZeroValue(constant.value());
  }

  private static boolean isZeroValue(@Nullable Object value) {
    return (value instanceof Number || value instanceof Character)
        && number(value).doubleValue() == 0;
  }

  static Expression javaValue(@Nullable Object value) {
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
