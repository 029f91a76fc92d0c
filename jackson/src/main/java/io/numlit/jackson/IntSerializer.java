package io.numlit.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import io.numlit.wide.FixedInt;
import io.numlit.wide.MutableUInt;
import io.numlit.wide.Residue;
import io.numlit.wide.Tracked;
import java.io.IOException;
import java.util.stream.Stream;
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

  /** Jackson would take the holders for beans, and write them without their number. */
  static boolean writes(JavaType type) {
    return Stream.of(FixedInt.class, Residue.class, Tracked.class, MutableUInt.class)
        .anyMatch(type::isTypeOrSubTypeOf);
  }

  private static FixedInt<?> numberIn(Object holder) {
    if (holder instanceof Residue<?> residue) {
      return residue.value();
    } else if (holder instanceof Tracked<?> tracked) {
      return tracked.exact();
    }
    return holder instanceof MutableUInt mutable ? mutable.toUInt() : (FixedInt<?>) holder;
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
    return wanted == notation ? this : new IntSerializer(handledType(), wanted, asKey);
  }

  @Override
  public void serialize(Object holder, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    FixedInt<?> value = numberIn(holder);
    if (asKey) {
      out.writeFieldName(notation.text(value));
    } else if (notation == Notation.NUMBER) {
      out.writeNumber(value.toBigInteger());
    } else {
      out.writeString(notation.text(value));
    }
  }
}
