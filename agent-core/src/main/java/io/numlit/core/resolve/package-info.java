/** Decides which type a call site computes in, and whether it needs a witness of that type. */
@NullMarked
package io.numlit.core.resolve;

import org.jspecify.annotations.NullMarked;
