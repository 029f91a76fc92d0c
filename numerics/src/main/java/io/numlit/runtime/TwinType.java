package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.site.Variant;
import io.numlit.runtime.types.ResolvedType;

/**
 * What a call that was linked ahead of time passes to a twin. It only names a type, for which the
 * twin must have been linked too. The constructor is a stored format. Not API.
 */
public final class TwinType implements NumericType<Object>, Variant, ResolvedType.Source {
  private final Class<?> valueClass;
  private final String variant;

  public TwinType(Class<?> valueClass, String variant) {
    this.valueClass = valueClass;
    this.variant = variant;
  }

  @Override
  @SuppressWarnings("unchecked") // A twin knows its values only as objects.
  public Class<Object> valueClass() {
    return (Class<Object>) valueClass;
  }

  @Override
  public String variant() {
    return variant;
  }

  @Override
  public Object from(Literal literal) {
    throw notLinked();
  }

  @Override
  public ResolvedType resolve(CallerContext caller) {
    throw notLinked();
  }

  @Override
  public boolean isCacheable() {
    return false;
  }

  private static LiteralException notLinked() {
    return new LiteralException(
        "this @AnyNumber method is called from code that was linked ahead of time; build it with linking=ahead-of-time too");
  }
}
