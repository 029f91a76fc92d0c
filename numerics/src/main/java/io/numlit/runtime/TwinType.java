package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.site.Variant;
import io.numlit.runtime.types.ResolvedType;
import org.jspecify.annotations.Nullable;

/**
 * What a call that was linked ahead of time passes to a twin. It only names a type, for which the
 * twin must have been linked too. The constructors are a stored format. Not API.
 */
public final class TwinType implements NumericType<Object>, Variant, ResolvedType.Source {
  private final Class<?> valueClass;
  private final String variant;
  private final @Nullable Object instance;

  public TwinType(Class<?> valueClass, String variant) {
    this(valueClass, variant, null);
  }

  public TwinType(Class<?> valueClass, String variant, @Nullable Object instance) {
    this.valueClass = valueClass;
    this.variant = variant;
    this.instance = instance;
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
  public @Nullable Object instance() {
    return instance;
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
