package io.numlit.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonParser.NumberTypeFP;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reads a wide integer as Jackson reads a {@link BigInteger}, with its coercion settings and
 * problem handlers, but never through a double and never by dropping a fraction.
 */
final class IntDeserializer extends StdScalarDeserializer<Object>
    implements ContextualDeserializer {
  private static final long serialVersionUID = 1;

  private final Target target;
  private final boolean writtenAsNumber;

  IntDeserializer(Target target, boolean writtenAsNumber) {
    super(target.valueClass());
    this.target = target;
    this.writtenAsNumber = writtenAsNumber;
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    return new IntDeserializer(
        target.in(context, property),
        findFormatOverrides(context, property, handledType()).getShape().isNumeric());
  }

  @Override
  public LogicalType logicalType() {
    return LogicalType.Integer;
  }

  @Override
  public Object getEmptyValue(DeserializationContext context) throws JsonMappingException {
    return target.reader(context).type().zero();
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context)
      throws IOException {
    return switch (in.currentTokenId()) {
      case JsonTokenId.ID_NUMBER_INT -> fromInteger(in.getBigIntegerValue(), context);
      case JsonTokenId.ID_NUMBER_FLOAT -> fromFloat(in, context);
      case JsonTokenId.ID_STRING -> fromString(in.getText(), context);
      case JsonTokenId.ID_START_ARRAY -> _deserializeFromArray(in, context);
      case JsonTokenId.ID_START_OBJECT -> fromElementWithAttributes(in, context);
      default -> context.handleUnexpectedToken(handledType(), in);
    };
  }

  /** Takes the parser's value and not its text, because in YAML 0755 is octal. */
  private Object fromInteger(BigInteger value, DeserializationContext context) throws IOException {
    try {
      return target.reader(context).type().of(value);
    } catch (ArithmeticException refusal) {
      return context.handleWeirdNumberValue(handledType(), value, "%s", refusal.getMessage());
    }
  }

  private @Nullable Object fromFloat(JsonParser in, DeserializationContext context)
      throws IOException {
    CoercionAction action = _checkFloatToIntCoercion(in, context, handledType());
    if (action == CoercionAction.TryConvert && mayHaveLostDigits(in)) {
      return context.reportInputMismatch(
          this,
          "%s is already a floating-point number, which may have lost digits; read the JSON straight into the class, or enable USE_BIG_DECIMAL_FOR_FLOATS",
          in.getText());
    }
    return coerce(action, in.getText(), context);
  }

  /** A JsonNode or a Map holds a double in place of the text. */
  private static boolean mayHaveLostDigits(JsonParser in) throws IOException {
    NumberTypeFP held = in.getNumberTypeFP();
    return held != NumberTypeFP.UNKNOWN && held != NumberTypeFP.BIG_DECIMAL;
  }

  private @Nullable Object fromString(String text, DeserializationContext context)
      throws IOException {
    // A mapper must read what it writes. So where the number is written as a string, the settings
    // that forbid strings for integers do not apply to it.
    LogicalType kind = writtenAsNumber || text.isBlank() ? logicalType() : LogicalType.Textual;
    CoercionAction action = _checkFromStringCoercion(context, text, kind, handledType());
    return action == CoercionAction.TryConvert && _hasTextualNull(text.strip())
        ? getNullValue(context)
        : coerce(action, text, context);
  }

  /** XML shows such an element as an object. Other formats have no text to give. */
  private @Nullable Object fromElementWithAttributes(JsonParser in, DeserializationContext context)
      throws IOException {
    String text = context.extractScalarFromObject(in, this, handledType());
    return text == null
        ? context.handleUnexpectedToken(handledType(), in)
        : fromString(text, context);
  }

  private @Nullable Object coerce(
      CoercionAction action, String text, DeserializationContext context) throws IOException {
    if (action == CoercionAction.AsNull) {
      return getNullValue(context);
    } else if (action == CoercionAction.AsEmpty) {
      return getEmptyValue(context);
    }
    try {
      return target.reader(context).parse(text);
    } catch (NumberFormatException refusal) {
      return context.handleWeirdStringValue(handledType(), text, "%s", refusal.getMessage());
    }
  }
}
