/** Pairs bytecode with source, and turns each pair into an expression over the numeric type. */
@NullMarked
package io.numlit.core.lift;

import org.jspecify.annotations.NullMarked;
