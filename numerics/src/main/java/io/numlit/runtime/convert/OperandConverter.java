package io.numlit.runtime.convert;

import io.numlit.LiteralException;
import io.numlit.runtime.ops.ShortestDecimal;
import io.numlit.runtime.site.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Turns a run-time operand into a {@code T}, and names the site if that fails.
 *
 * @param place the site's file and line
 * @param conversion the site's conversions
 */
public record OperandConverter(String place, SiteConversion conversion) {
  public Object convert(@Nullable String text) {
    if (text == null) {
      throw Messages.at(place, "a text operand is null; pass the text of a number", null);
    }
    try {
      return conversion.fromText(text);
    } catch (Exception e) {
      throw refused(text, e);
    }
  }

  public Object convert(char value) {
    try {
      return conversion.fromChar(value);
    } catch (Exception e) {
      throw refused(String.valueOf((int) value), e);
    }
  }

  public Object convert(long value) {
    try {
      return conversion.fromLong(value);
    } catch (Exception e) {
      throw refused(String.valueOf(value), e);
    }
  }

  public Object convert(BigDecimal value) {
    return convert(value.toString());
  }

  public Object convert(BigInteger value) {
    return convert(value.toString());
  }

  public Object convert(float value) {
    return ofBinary(value, true);
  }

  public Object convert(double value) {
    return ofBinary(value, false);
  }

  private Object ofBinary(double value, boolean single) {
    try {
      return conversion.fromDouble(value, single);
    } catch (Exception e) {
      throw refused(
          Double.isFinite(value)
              ? ShortestDecimal.of(value, single).toString()
              : String.valueOf(value),
          e);
    }
  }

  private LiteralException refused(String text, Throwable cause) {
    return Messages.at(place, Messages.refused(text, conversion.type(), cause), cause);
  }
}
