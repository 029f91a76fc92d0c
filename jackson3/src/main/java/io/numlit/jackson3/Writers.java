package io.numlit.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.numlit.wide.internal.Notation;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.Serializers;

/** Finds the serializer of values, or of map keys. */
final class Writers extends Serializers.Base {
  private final Notation notation;
  private final boolean asKey;

  Writers(Notation notation, boolean asKey) {
    this.notation = notation;
    this.asKey = asKey;
  }

  @Override
  public @Nullable ValueSerializer<?> findSerializer(
      SerializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      JsonFormat.Value format) {
    Class<?> valueClass = type.getRawClass();
    return Notation.writes(valueClass) ? new IntSerializer(valueClass, notation, asKey) : null;
  }
}
