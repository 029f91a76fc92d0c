package io.numlit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method or a constructor that makes its type from a literal. It belongs to that
 * type or to a class named in {@link NumericLiterals#using}, and may be private.
 *
 * <p>It takes one {@link Literal}, {@code long}, {@code int}, {@code double}, {@code char}, {@code
 * BigInteger}, {@code BigDecimal} or {@code String} (any text). Among several, a literal goes to
 * one that receives it exactly. Throwing refuses the literal, and the exception's message becomes
 * the build's.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface FromLiteral {}
