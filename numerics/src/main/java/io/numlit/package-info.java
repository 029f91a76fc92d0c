/**
 * Exact literals for any number type. Mark a method with {@link io.numlit.NumericLiterals} and
 * write its arithmetic with the markers of {@link io.numlit.Literals}.
 */
@NullMarked
package io.numlit;

import org.jspecify.annotations.NullMarked;
