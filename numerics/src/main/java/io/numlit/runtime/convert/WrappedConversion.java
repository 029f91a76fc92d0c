package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The conversion of a type that is built around values of another, such as derivatives of Dfp.
 *
 * @param inner converts to the other type
 * @param wrap makes a constant of this type from such a value
 */
public record WrappedConversion(Conversion inner, Operation wrap) implements Conversion {
  @Override
  public Object from(Literal literal) {
    return wrap.of(inner.from(literal));
  }

  @Override
  public Object fromDouble(double value, boolean single) {
    return wrap.of(inner.fromDouble(value, single));
  }

  @Override
  public boolean isBinary() {
    return inner.isBinary();
  }

  @Override
  public boolean isDoublePrecision() {
    return inner.isDoublePrecision();
  }

  @Override
  public @Nullable Object mathConstant(String name) {
    Object value = inner.mathConstant(name);
    return value == null ? null : wrap.of(value);
  }
}
