package io.numlit.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.ser.Serializers;
import io.numlit.wide.internal.Notation;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds the serializer of values, or of map keys. It is serializable because a mapper is. */
final class Writers extends Serializers.Base implements Serializable {
  private static final long serialVersionUID = 1;

  private final Notation notation;
  private final boolean asKey;

  Writers(Notation notation, boolean asKey) {
    this.notation = notation;
    this.asKey = asKey;
  }

  @Override
  public @Nullable JsonSerializer<?> findSerializer(
      SerializationConfig config, JavaType type, BeanDescription bean) {
    Class<?> valueClass = type.getRawClass();
    return Notation.writes(valueClass) ? new IntSerializer(valueClass, notation, asKey) : null;
  }
}
