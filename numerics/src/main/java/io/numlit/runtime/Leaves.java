package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import org.jspecify.annotations.Nullable;

/** What a plan calls to turn one leaf of the expression into a {@code T}, naming any failure. */
record Leaves(Site site, Conversions conversions) {
  Object ofText(@Nullable String text) {
    if (text == null) {
      throw Messages.at(site, "a text operand is null; pass the text of a number", null);
    }
    try {
      return conversions.fromText(text);
    } catch (Exception e) {
      throw refused(text, e);
    }
  }

  Object ofChar(char value) {
    try {
      return conversions.fromChar(value);
    } catch (Exception e) {
      throw refused(String.valueOf((int) value), e);
    }
  }

  Object ofLong(long value) {
    try {
      return conversions.fromLong(value);
    } catch (Exception e) {
      throw refused(String.valueOf(value), e);
    }
  }

  Object ofFloat(float value) {
    return ofBinary(value, true);
  }

  Object ofDouble(double value) {
    return ofBinary(value, false);
  }

  private Object ofBinary(double value, boolean single) {
    try {
      return conversions.fromDouble(value, single);
    } catch (Exception e) {
      throw refused(
          Double.isFinite(value)
              ? ShortestDecimal.of(value, single).toString()
              : String.valueOf(value),
          e);
    }
  }

  /** Converts a constant leaf; the caller reports a failure. */
  Object ofConstant(Expression leaf) {
    if (leaf instanceof Expression.Written written) {
      return conversions.fromText(written.text());
    } else if (leaf instanceof Expression.CharLiteral character) {
      return conversions.fromChar(character.value());
    } else if (leaf instanceof Expression.MathConstant constant) {
      return conversions.mathConstant(constant.name());
    }
    Number value = ((Expression.JavaValue) leaf).value();
    return value instanceof Double || value instanceof Float
        ? conversions.fromDouble(value.doubleValue(), value instanceof Float)
        : conversions.fromLong(value.longValue());
  }

  private LiteralException refused(String text, Throwable cause) {
    return Messages.at(site, conversions.problem(text, cause), cause);
  }
}
