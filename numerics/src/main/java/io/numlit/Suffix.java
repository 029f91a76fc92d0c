package io.numlit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Like {@link FromLiteral}, for literals that end in a suffix, such as {@code "2.5_km"}.
 *
 * <p>An argument in brackets, as in {@code "9.8_si[m/s^2]"}, arrives in an optional second {@code
 * String} parameter, or as {@link Literal#suffixArgument()}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Suffix {
  /** The spellings of the suffix. Case matters. */
  String[] value();
}
