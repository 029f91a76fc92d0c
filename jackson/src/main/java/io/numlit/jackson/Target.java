package io.numlit.jackson;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import io.numlit.wide.internal.IntReader;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The class that is read, and its reader.
 *
 * @param prepared null until Jackson has named the property, which may give a width
 */
record Target(Class<?> valueClass, boolean strict, @Nullable IntReader prepared)
    implements Serializable {
  Target in(DeserializationContext context, @Nullable BeanProperty property)
      throws JsonMappingException {
    Width width = property == null ? null : property.getAnnotation(Width.class);
    if (width == null && prepared != null) {
      return this;
    }
    return new Target(valueClass, strict, newReader(context, width == null ? 0 : width.value()));
  }

  IntReader reader(DeserializationContext context) throws JsonMappingException {
    return prepared != null ? prepared : newReader(context, 0);
  }

  private IntReader newReader(DeserializationContext context, int bits)
      throws JsonMappingException {
    try {
      return IntReader.of(valueClass, bits, strict);
    } catch (IllegalArgumentException noWidth) {
      return context.reportBadDefinition(valueClass, noWidth.getMessage());
    }
  }
}
