package io.numlit.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import io.numlit.wide.internal.IntReader;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds the deserializers of values and map keys. It is serializable because a mapper is. */
final class Readers extends Deserializers.Base implements KeyDeserializers, Serializable {
  private static final long serialVersionUID = 1;

  private final boolean strict;

  Readers(boolean strict) {
    this.strict = strict;
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> valueClass) {
    return IntReader.reads(valueClass);
  }

  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    return IntReader.reads(type.getRawClass()) ? new IntDeserializer(target(type), false) : null;
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    return IntReader.reads(type.getRawClass()) ? new IntKeyDeserializer(target(type)) : null;
  }

  private Target target(JavaType type) {
    return new Target(type.getRawClass(), strict, null);
  }
}
