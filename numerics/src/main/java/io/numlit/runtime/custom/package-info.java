/**
 * Plans the operators and constants of any other type from its members. It names no library, and
 * may use {@code builtin} and the packages below that.
 */
@NullMarked
package io.numlit.runtime.custom;

import org.jspecify.annotations.NullMarked;
