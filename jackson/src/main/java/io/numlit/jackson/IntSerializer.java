package io.numlit.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser.NumberType;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import io.numlit.wide.FixedInt;
import io.numlit.wide.internal.Notation;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a wide integer, or what holds one, as a value or as a map key. */
final class IntSerializer extends StdScalarSerializer<Object> implements ContextualSerializer {
  private static final long serialVersionUID = 1;

  private final Notation notation;
  private final boolean asKey;

  IntSerializer(Class<?> valueClass, Notation notation, boolean asKey) {
    super(valueClass, false);
    this.notation = notation;
    this.asKey = asKey;
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonFormat.Value format = findFormatOverrides(context, property, handledType());
    Notation wanted = notation.overriddenBy(format.getPattern(), format.getShape().isNumeric());
    if (wanted != null) {
      return wanted == notation ? this : new IntSerializer(handledType(), wanted, asKey);
    } else if (property != null && !holdsOnlyNumbers(property.getType())) {
      // The pattern may be meant for the rest, such as the dates in a map with wide keys.
      return createContextual(context, null);
    }
    throw JsonMappingException.from(context, Notation.unknownPattern(format.getPattern()));
  }

  private static boolean holdsOnlyNumbers(JavaType type) {
    return type.getContentType() == null
        ? Notation.writes(type.getRawClass())
        : holdsOnlyNumbers(type.getContentType())
            && (type.getKeyType() == null || holdsOnlyNumbers(type.getKeyType()));
  }

  @Override
  public void serialize(Object holder, JsonGenerator out, SerializerProvider context)
      throws IOException {
    FixedInt<?> value = Notation.numberIn(holder);
    if (asKey) {
      out.writeFieldName(notation.text(value));
    } else if (notation == Notation.NUMBER) {
      out.writeNumber(value.toBigInteger());
    } else {
      out.writeString(notation.text(value));
    }
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper schema, JavaType type)
      throws JsonMappingException {
    if (notation == Notation.NUMBER && !asKey) {
      visitIntFormat(schema, type, NumberType.BIG_INTEGER);
    } else {
      visitStringFormat(schema, type);
    }
  }
}
