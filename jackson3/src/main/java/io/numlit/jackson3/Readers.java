package io.numlit.jackson3;

import io.numlit.wide.internal.IntReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;

/** Finds the deserializers of values and map keys. */
final class Readers extends Deserializers.Base implements KeyDeserializers {
  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> valueClass) {
    return IntReader.reads(valueClass);
  }

  @Override
  public @Nullable ValueDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    return IntReader.reads(type.getRawClass()) ? new IntDeserializer(target(type), false) : null;
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    return IntReader.reads(type.getRawClass()) ? new IntKeyDeserializer(target(type)) : null;
  }

  private static Target target(JavaType type) {
    return new Target(type.getRawClass(), null);
  }
}
