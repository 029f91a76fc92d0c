package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Variant;
import io.numlit.runtime.types.Conversions;
import io.numlit.runtime.types.PlanKey;
import io.numlit.runtime.types.ResolvedType;
import io.numlit.runtime.types.TypeResolver;
import io.numlit.runtime.types.Variants;
import java.io.Serializable;
import java.math.MathContext;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The NumericType of a class that has none of its own. Its serialized form is the class, the
 * context and the sample.
 */
final class StandardType<T> implements NumericType<T>, ResolvedType.Source, Variant, Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<T> valueClass;
  private final @Nullable MathContext context;

  @SuppressWarnings("serial") // Serializable exactly when the values are.
  private final @Nullable Object sample;

  private transient volatile @Nullable SiteConversion conversions;
  private transient volatile @Nullable PlanKey format;
  private transient @Nullable String variant;

  /** A {@code context} is for BigDecimal, a {@code sample} for constants that need an instance. */
  StandardType(Class<T> valueClass, @Nullable MathContext context, @Nullable Object sample) {
    this.valueClass = valueClass;
    this.context = context;
    this.sample = sample;
  }

  @Override
  public ResolvedType resolve(CallerContext caller) {
    if (sample != null) {
      return TypeResolver.of(valueClass, sample, valueClass, caller);
    }
    return TypeResolver.ofClass(valueClass, context == null ? caller : caller.withContext(context));
  }

  @Override
  public boolean isCacheable() {
    return sample == null || format() != null;
  }

  private @Nullable PlanKey format() {
    PlanKey known = format;
    if (known == null && sample != null) {
      known =
          (PlanKey)
              PlanKey.reader(sample.getClass(), CallerContext.of(valueClass)).evaluate(sample);
      format = known;
    }
    return known;
  }

  @Override
  public Class<T> valueClass() {
    return valueClass;
  }

  @Override
  public String variant() {
    String known = variant;
    if (known == null) {
      known = Variants.ofStandard(context, sample);
      variant = known;
    }
    return known;
  }

  @Override
  public @Nullable Object instance() {
    return sample;
  }

  @Override
  public T from(Literal literal) {
    return valueClass.cast(conversions().fromLiteral(literal, literal.text()));
  }

  @Override
  public T parse(CharSequence text) {
    if (BuiltInTypes.has(valueClass) && valueClass != Duration.class) {
      return NumericType.super.parse(text);
    }
    String whole = text.toString();
    try {
      return valueClass.cast(conversions().fromText(whole));
    } catch (RuntimeException refusal) {
      NumberFormatException failure =
          new NumberFormatException(Messages.refused(whole, valueClass, refusal));
      failure.initCause(refusal);
      throw failure;
    }
  }

  private SiteConversion conversions() {
    SiteConversion known = conversions;
    if (known == null) {
      CallerContext caller = CallerContext.of(valueClass);
      known = new Conversions(resolve(caller), caller).value;
      conversions = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StandardType<?> type
        && valueClass == type.valueClass
        && Objects.equals(context, type.context)
        && (sample == type.sample || (format() != null && Objects.equals(format(), type.format())));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * valueClass.hashCode() + Objects.hashCode(context))
        + Objects.hashCode(format());
  }

  @Override
  public String toString() {
    return Messages.name(valueClass) + (context == null ? "" : "(" + context + ")");
  }
}
