package io.numlit.jackson;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import io.numlit.NumericType;
import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.SInt;
import io.numlit.wide.UInt;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What text is read into.
 *
 * @param type null for {@code UInt} and {@code SInt}, until a property gives the width
 */
record Target(Class<?> valueClass, @Nullable IntType<?> type) implements Serializable {
  static boolean isInteger(JavaType type) {
    return type.isTypeOrSubTypeOf(FixedInt.class) && type.isConcrete();
  }

  static Target of(JavaType type) {
    Class<?> valueClass = type.getRawClass();
    boolean needsWidth = valueClass == UInt.class || valueClass == SInt.class;
    return new Target(valueClass, needsWidth ? null : (IntType<?>) NumericType.of(valueClass));
  }

  Target in(DeserializationContext context, @Nullable BeanProperty property)
      throws JsonMappingException {
    if (type != null) {
      return this;
    }
    Width width = property == null ? null : property.getAnnotation(Width.class);
    if (width == null || width.value() < 1 || width.value() > IntType.MAX_BITS) {
      return context.reportBadDefinition(
          valueClass,
          "JSON does not hold the width of a %s; mark the property with @Width(bits), from 1 to 65,536, or use a class of fixed width"
              .formatted(valueClass.getSimpleName()));
    }
    int bits = width.value();
    return new Target(valueClass, valueClass == UInt.class ? UInt.type(bits) : SInt.type(bits));
  }

  FixedInt<?> read(String text, DeserializationContext context) throws JsonMappingException {
    if (type == null) {
      return in(context, null).read(text, context);
    }
    try {
      return type.parse(text);
    } catch (NumberFormatException refusal) {
      throw InvalidFormatException.from(
          context.getParser(), refusal.getMessage(), text, valueClass);
    }
  }
}
