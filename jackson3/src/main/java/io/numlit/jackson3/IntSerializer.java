package io.numlit.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.numlit.wide.FixedInt;
import io.numlit.wide.internal.Notation;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser.NumberType;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/** Writes a wide integer, or what holds one, as a value or as a map key. */
final class IntSerializer extends StdScalarSerializer<Object> {
  private final Notation notation;
  private final boolean asKey;

  IntSerializer(Class<?> valueClass, Notation notation, boolean asKey) {
    super(valueClass, false);
    this.notation = notation;
    this.asKey = asKey;
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    JsonFormat.Value format = findFormatOverrides(context, property, handledType());
    Notation wanted = notation.overriddenBy(format.getPattern(), format.getShape().isNumeric());
    if (wanted != null) {
      return wanted == notation ? this : new IntSerializer(handledType(), wanted, asKey);
    } else if (property != null && !holdsOnlyNumbers(property.getType())) {
      // The pattern may be meant for the rest, such as the dates in a map with wide keys.
      return createContextual(context, null);
    }
    throw DatabindException.from(context, Notation.unknownPattern(format.getPattern()));
  }

  private static boolean holdsOnlyNumbers(JavaType type) {
    return type.getContentType() == null
        ? Notation.writes(type.getRawClass())
        : holdsOnlyNumbers(type.getContentType())
            && (type.getKeyType() == null || holdsOnlyNumbers(type.getKeyType()));
  }

  @Override
  public void serialize(Object holder, JsonGenerator out, SerializationContext context) {
    FixedInt<?> value = Notation.numberIn(holder);
    if (asKey) {
      out.writeName(notation.text(value));
    } else if (notation == Notation.NUMBER) {
      out.writeNumber(value.toBigInteger());
    } else {
      out.writeString(notation.text(value));
    }
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper schema, JavaType type) {
    if (notation == Notation.NUMBER && !asKey) {
      visitIntFormat(schema, type, NumberType.BIG_INTEGER);
    } else {
      visitStringFormat(schema, type);
    }
  }
}
