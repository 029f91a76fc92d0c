/**
 * Correctly rounded functions for BigDecimal. Not API: call them as {@code Math} functions inside
 * {@code lit}.
 *
 * <p>{@code DecimalMath} settles errors and rational results. Every other result is irrational, so
 * it is never a tie and never exact. {@code Exponentials} and {@code Trigonometry} enclose it in an
 * {@code Interval}, with more digits each time, until the whole interval rounds to one number. They
 * reduce each function to a {@code Kernel} on a small argument.
 */
@NullMarked
package io.numlit.decimal;

import org.jspecify.annotations.NullMarked;
