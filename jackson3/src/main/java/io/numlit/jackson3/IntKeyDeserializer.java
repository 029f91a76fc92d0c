package io.numlit.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.deser.ContextualKeyDeserializer;

/** Reads a wide integer from a map key. */
final class IntKeyDeserializer extends KeyDeserializer implements ContextualKeyDeserializer {
  private final Target target;

  IntKeyDeserializer(Target target) {
    this.target = target;
  }

  @Override
  public KeyDeserializer createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    return new IntKeyDeserializer(target.in(context, property));
  }

  @Override
  public Object deserializeKey(String key, DeserializationContext context) {
    try {
      return target.reader(context).parse(key);
    } catch (NumberFormatException refusal) {
      return context.handleWeirdKey(target.valueClass(), key, "%s", refusal.getMessage());
    }
  }
}
