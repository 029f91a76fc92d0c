/** Decides which type a call site computes in, and what stands for that type at run time. */
@NullMarked
package io.numlit.core.resolve;

import org.jspecify.annotations.NullMarked;
