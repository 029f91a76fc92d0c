package io.numlit.jackson;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualKeyDeserializer;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Reads a wide integer from a map key. */
final class IntKeyDeserializer extends KeyDeserializer
    implements ContextualKeyDeserializer, Serializable {
  private static final long serialVersionUID = 1;

  private final Target target;

  IntKeyDeserializer(Target target) {
    this.target = target;
  }

  @Override
  public KeyDeserializer createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    return new IntKeyDeserializer(target.in(context, property));
  }

  @Override
  public Object deserializeKey(String key, DeserializationContext context) throws IOException {
    try {
      return target.reader(context).parse(key);
    } catch (NumberFormatException refusal) {
      return context.handleWeirdKey(target.valueClass(), key, "%s", refusal.getMessage());
    }
  }
}
