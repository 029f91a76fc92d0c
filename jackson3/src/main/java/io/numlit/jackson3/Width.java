package io.numlit.jackson3;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The width at which to read the {@code UInt} and {@code SInt} values of a property, its elements
 * and map keys included. JSON holds only the number.
 */
@Documented
@JacksonAnnotation
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Width {
  /** The width in bits, from 1 to 65,536. */
  int value();
}
