package io.numlit.jackson3;

import io.numlit.wide.internal.IntReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;

/**
 * The class that is read, and its reader.
 *
 * @param prepared null until Jackson has named the property, which may give a width
 */
record Target(Class<?> valueClass, @Nullable IntReader prepared) {
  Target in(DeserializationContext context, @Nullable BeanProperty property) {
    Width width = property == null ? null : property.getAnnotation(Width.class);
    if (width == null && prepared != null) {
      return this;
    }
    return new Target(valueClass, newReader(context, width == null ? 0 : width.value()));
  }

  IntReader reader(DeserializationContext context) {
    return prepared != null ? prepared : newReader(context, 0);
  }

  private IntReader newReader(DeserializationContext context, int bits) {
    try {
      return IntReader.of(valueClass, bits, /* strict= */ true);
    } catch (IllegalArgumentException noWidth) {
      return context.reportBadDefinition(valueClass, noWidth.getMessage());
    }
  }
}
