package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.NumericType;
import java.io.Serializable;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The NumericType of a class that has none of its own. Its serialized form is the class, the
 * context and the sample.
 */
final class StandardType<T> implements NumericType<T>, Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<T> valueClass;
  private final @Nullable MathContext context;

  @SuppressWarnings("serial") // Serializable exactly when the values are.
  private final @Nullable Object sample;

  private transient volatile @Nullable Conversions conversions;
  private transient volatile @Nullable Key shape;

  /** A {@code context} is for BigDecimal, a {@code sample} for constants that need an instance. */
  StandardType(Class<T> valueClass, @Nullable MathContext context, @Nullable Object sample) {
    this.valueClass = valueClass;
    this.context = context;
    this.sample = sample;
  }

  Domain domain(Scope scope) {
    if (sample != null) {
      return Domain.ofValue(valueClass, sample, scope);
    }
    return Domain.ofClass(
        valueClass,
        context == null
            ? scope
            : new Scope(scope.caller(), scope.lookup(), scope.using(), context));
  }

  boolean isCacheable() {
    return sample == null || shape() != null;
  }

  private @Nullable Key shape() {
    Key known = shape;
    if (known == null && sample != null) {
      known = (Key) Key.reader(sample.getClass(), Scope.of(valueClass)).evaluate(sample);
      shape = known;
    }
    return known;
  }

  @Override
  public Class<T> valueClass() {
    return valueClass;
  }

  @Override
  public T from(Literal literal) {
    return valueClass.cast(conversions().fromLiteral(literal, literal.text()));
  }

  @Override
  public T parse(CharSequence text) {
    if (Domain.isBuiltIn(valueClass)) {
      return NumericType.super.parse(text);
    }
    String whole = text.toString();
    try {
      return valueClass.cast(conversions().fromText(whole));
    } catch (RuntimeException refusal) {
      NumberFormatException failure =
          new NumberFormatException(conversions().problem(whole, refusal));
      failure.initCause(refusal);
      throw failure;
    }
  }

  private Conversions conversions() {
    Conversions known = conversions;
    if (known == null) {
      Scope scope = Scope.of(valueClass);
      known = new Conversions(domain(scope), scope);
      conversions = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StandardType<?> type
        && valueClass == type.valueClass
        && Objects.equals(context, type.context)
        && (sample == type.sample || (shape() != null && Objects.equals(shape(), type.shape())));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * valueClass.hashCode() + Objects.hashCode(context))
        + Objects.hashCode(shape());
  }

  @Override
  public String toString() {
    return Messages.name(valueClass) + (context == null ? "" : "(" + context + ")");
  }
}
