package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.runtime.ops.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The conversion that a user declared with a {@link NumericType}.
 *
 * @param declared that type
 * @param ofLong its own {@code of(long)}, which spares a run-time value the trip through text
 */
public record DeclaredConversion(NumericType<?> declared, @Nullable Operation ofLong)
    implements Conversion {
  @Override
  public Object from(Literal literal) {
    return declared.from(literal);
  }

  @Override
  public Object fromLong(long value) {
    return ofLong != null ? ofLong.of(declared, value) : Conversion.super.fromLong(value);
  }
}
