package io.numlit.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonParser.NumberTypeFP;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a wide integer from the text of a string or a number, never through a double. */
final class IntDeserializer extends StdScalarDeserializer<Object>
    implements ContextualDeserializer {
  private static final long serialVersionUID = 1;

  private final Target target;

  IntDeserializer(Target target) {
    super(target.valueClass());
    this.target = target;
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    return new IntDeserializer(target.in(context, property));
  }

  @Override
  public LogicalType logicalType() {
    return LogicalType.Integer;
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    if (in.hasToken(JsonToken.START_ARRAY)) {
      return _deserializeFromArray(in, context);
    } else if (!in.hasToken(JsonToken.VALUE_STRING) && !in.currentToken().isNumeric()) {
      return context.handleUnexpectedToken(handledType(), in);
    } else if (in.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && mayHaveLostDigits(in)) {
      return context.reportInputMismatch(
          this,
          "%s is already a floating-point number, which may have lost digits; read the JSON straight into the class, or enable USE_BIG_DECIMAL_FOR_FLOATS",
          in.getText());
    }
    return target.read(in.getText(), context);
  }

  /** A JsonNode or a Map holds a double in place of the text. */
  private static boolean mayHaveLostDigits(JsonParser in) throws IOException {
    NumberTypeFP held = in.getNumberTypeFP();
    return held != NumberTypeFP.UNKNOWN && held != NumberTypeFP.BIG_DECIMAL;
  }
}
