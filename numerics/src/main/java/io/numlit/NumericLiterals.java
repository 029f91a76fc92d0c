package io.numlit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.RoundingMode;

/**
 * Turns on the {@linkplain Literals markers} in a method, a constructor or a whole class, its
 * initializers and nested classes included. A literal passed straight to an arithmetic method of a
 * number type, as in {@code x.multiply(0.1)}, becomes exact as well.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface NumericLiterals {
  /** The types for which the build validates generic literals and operators. */
  Class<?>[] check() default {};

  /** Classes whose {@link FromLiteral} and {@link Suffix} methods come before all others. */
  Class<?>[] using() default {};

  /** The kind of literal to lift. The other keeps its Java meaning and is converted afterwards. */
  Kind only() default Kind.ALL;

  /** Whether lambdas and local classes count as marked too. */
  boolean nested() default true;

  /** What operators on variables of a fixed-width type do when the result does not fit. */
  Overflow overflow() default Overflow.WRAP;

  /**
   * The digits to which each {@code BigDecimal} operation rounds; 0 means exact. A {@link
   * NumericType#decimal} witness takes precedence.
   */
  int precision() default 0;

  /** How {@code BigDecimal} operations round to {@link #precision}. */
  RoundingMode rounding() default RoundingMode.HALF_EVEN;
}
