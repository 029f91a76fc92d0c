package io.numlit.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import io.numlit.wide.FixedInt;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a wide integer as a value or as a map key. */
final class IntSerializer extends StdScalarSerializer<FixedInt<?>> implements ContextualSerializer {
  private static final long serialVersionUID = 1;

  private final Notation notation;
  private final boolean asKey;

  IntSerializer(Notation notation, boolean asKey) {
    super(FixedInt.class, false);
    this.notation = notation;
    this.asKey = asKey;
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider provider, @Nullable BeanProperty property) throws JsonMappingException {
    JsonFormat.Value format = findFormatOverrides(provider, property, handledType());
    Notation wanted =
        switch (format.getPattern()) {
          case "" -> format.getShape().isNumeric() ? Notation.NUMBER : notation;
          case "decimal" -> Notation.DECIMAL;
          case "hex" -> Notation.HEX;
          default ->
              throw JsonMappingException.from(
                  provider,
                  "a wide integer has no pattern \"%s\"; write \"decimal\" or \"hex\""
                      .formatted(format.getPattern()));
        };
    return wanted == notation ? this : new IntSerializer(wanted, asKey);
  }

  @Override
  public void serialize(FixedInt<?> value, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    if (asKey) {
      out.writeFieldName(notation.text(value));
    } else if (notation == Notation.NUMBER) {
      out.writeNumber(value.toBigInteger());
    } else {
      out.writeString(notation.text(value));
    }
  }
}
