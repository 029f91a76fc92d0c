package io.numlit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a plain {@code double} method run in any number type. The method stays as it is, and the
 * build adds a twin in which {@code double} stands for {@code T}. Code marked {@link
 * NumericLiterals} reaches the twin through the {@linkplain Literals markers}:
 *
 * <pre>{@code
 * Gradient slopes = lit(anomaly(val(m), val(e)));
 * }</pre>
 *
 * <p>On a class, it marks each of that class's own methods that has the type, or an array of it, as
 * a parameter or result.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface AnyNumber {
  /** The primitive type that stands for {@code T}: {@code double.class} or {@code long.class}. */
  Class<?> value() default double.class;
}
