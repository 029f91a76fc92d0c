/**
 * Decides which arithmetic, converters and adapter a class, a value or a NumericType stands for. It
 * may use {@code library} and the packages below that.
 */
@NullMarked
package io.numlit.runtime.types;

import org.jspecify.annotations.NullMarked;
